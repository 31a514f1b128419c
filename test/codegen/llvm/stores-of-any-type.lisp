;;; A store of a value of unknown type remembers each kind of young object.
; RUN: %check-heap
(include "../Inputs/unknown.scm")

(define-record-type point (make-point x) point? (x point-x))

(define (fresh-values count)
  (list (cons count count) (lambda () count) (vector count) (make-point count)
        (number->string count) (expt 7 (* 10 count)) (/ count 7) (make-rectangular count 2)
        (* 1.5 count) #\a 'symbol))

(define (plain value)
  (cond ((procedure? value) (value))
        ((point? value) (point-x value))
        (else value)))

;; Too large to be young.
(define slots (make-vector 1000 #f))
(do ((rest ((unknown fresh-values) 3) (cdr rest))
     (index 0 (+ index 1)))
    ((null? rest))
  (vector-set! slots index (unknown (car rest))))
(do ((round 0 (+ round 1))) ((= round 2000))
  (unknown (fresh-values 4)))
(write (map plain (vector->list slots 0 11)))
; CHECK: ((3 . 3) 3 #(3) 3 "3" 22539340290692258087863249 3/7 3+2i 4.5 #\a symbol)
