; Questions about one number.
; RUN: %check-all

(define (show . results) (write results) (newline))
(define-syntax culprits
  (syntax-rules ()
    ((_ call ...) (show (guard (problem (#t (error-object-tag problem))) call) ...))))

(define samples (list 0 -3 (expt 2 70) 1/2 2.0 -2.5 +inf.0 +nan.0 1+i 1.0+inf.0i))
(define (survey test?) (list->string (map (lambda (x) (if (test? x) #\y #\-)) samples)))

(show (survey complex?) (survey real?) (survey rational?) (survey integer?))
; CHECK: ("yyyyyyyyyy" "yyyyyyyy--" "yyyyyy----" "yyy-y-----")
(show (survey exact?) (survey inexact?) (survey exact-integer?) (survey zero?))
; CHECK: ("yyyy----y-" "----yyyy-y" "yyy-------" "y---------")
(show (survey finite?) (survey infinite?) (survey nan?))
; CHECK: ("yyyyyy--y-" "------y--y" "-------y--")
(show (number? 'a) (complex? "1") (rational? '()) (integer? #\1))
; CHECK: (#f #f #f #f)
(show (positive? 1/2) (positive? 0.0) (negative? -0.0) (negative? -inf.0) (zero? -0.0))
; CHECK: (#t #f #f #t #t)
(show (even? -4) (odd? -3) (even? 6.0) (odd? (- (expt 3 50))) (even? 1e300))
; CHECK: (#t #t #t #t #t)
(culprits (even? 1.5) (odd? 'a) (zero? 'a) (positive? +i) (exact? 'a) (nan? 'a))
; CHECK: (even? odd? zero? positive? exact? nan?)
