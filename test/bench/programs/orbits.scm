;;; Floats in mutable records: planets round a star. The size is the number of time steps.

(import (scheme base) (scheme inexact) (scheme process-context) (scheme write))
(include "common.scm")

(define-record-type body
  (make-body mass x y vx vy)
  body?
  (mass mass)
  (x x-of set-x!)
  (y y-of set-y!)
  (vx vx-of set-vx!)
  (vy vy-of set-vy!))

(define time-step 0.001)

(define (planet radius)
  (make-body 1e-5 radius 0.0 0.0 (sqrt (/ 1.0 radius))))

(define (distance a b)
  (sqrt (+ (square (- (x-of a) (x-of b))) (square (- (y-of a) (y-of b))))))

(define (for-each-pair visit bodies)
  (unless (null? bodies)
    (for-each (lambda (other) (visit (car bodies) other)) (cdr bodies))
    (for-each-pair visit (cdr bodies))))

(define (accelerate! body other scale)
  (let ((pull (* scale (mass other))))
    (set-vx! body (+ (vx-of body) (* pull (- (x-of other) (x-of body)))))
    (set-vy! body (+ (vy-of body) (* pull (- (y-of other) (y-of body)))))))

(define (attract! a b)
  (let* ((gap (distance a b))
         (scale (/ time-step (* gap gap gap))))
    (accelerate! a b scale)
    (accelerate! b a scale)))

(define (move! body)
  (set-x! body (+ (x-of body) (* time-step (vx-of body))))
  (set-y! body (+ (y-of body) (* time-step (vy-of body)))))

(define (kinetic-energy body)
  (* 0.5 (mass body) (+ (square (vx-of body)) (square (vy-of body)))))

(define (energy bodies)
  (let ((total (list-sum (map kinetic-energy bodies))))
    (for-each-pair (lambda (a b) (set! total (- total (/ (* (mass a) (mass b)) (distance a b)))))
                   bodies)
    total))

;; Energy is conserved.
(let* ((steps (size-argument))
       (bodies (cons (make-body 1.0 0.0 0.0 0.0 0.0) (map planet '(1.0 1.9 3.4 6.1))))
       (initial (energy bodies)))
  (do ((step 0 (+ step 1)))
      ((= step steps))
    (for-each-pair attract! bodies)
    (for-each move! bodies))
  (finish steps (< (abs (- (/ (energy bodies) initial) 1.0)) 1e-4)))
