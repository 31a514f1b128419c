;; A test of a place says nothing about what the next read of it gives.
; RUN: %race
(include "../Inputs/race.scm")

(define-record-type holder (make-holder content total) holder?
  (content content set-content!)
  (total total set-total!))

(define global 0)
(define number 0.5)
(define record (make-holder 0 0.5))
(define pair (cons 0 0))
(define-values (get-local set-local!)
  (let ((local 0))
    (values (lambda () (if (pair? local) (cdr local) local)) (lambda (value) (set! local value)))))

(define-syntax use
  (syntax-rules ()
    ((_ place)
     (do ((round 0 (+ round 1)))
         ((= round 20))
       (cond ((pair? place) (string-length (cadr place)))
             ((vector? place) (vector-ref place (- (vector-length place) 1)))
             ((string? place) (string-ref place (- (string-length place) 1)))
             ((procedure? place) (place))
             ((real? place) (* place place)))))))

(define-syntax change
  (syntax-rules ()
    ((_ store argument ...)
     (do ((round 0 (+ round 1)))
         ((= round 5))
       (store argument ... (any-value))))))

(race 8000
  (change set! global)
  (use global)
  (change set-content! record)
  (use (content record))
  (change set-car! pair)
  (use (car pair))
  (change set-local!)
  (inspect (get-local))
  (set! number (- (* number 1e300 1e-300)))
  (set-total! record (- (total record))))
(print (< 0.4 (abs number) 0.6) (abs (total record)))
; CHECK: #t0.5
