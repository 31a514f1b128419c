; RUN: %check-suite
(import (scheme base) (scheme division) (scheme fixnum) (scheme flonum) (srfi 64))

(define-syntax all-values
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))

(test-begin "numbers")

(test-group "division"
  (define (check divide fits?)
    (do ((dividend -9 (+ dividend 1))) ((> dividend 9))
      (for-each (lambda (divisor)
                  (let-values (((whole rest) (divide dividend divisor)))
                    (test-assert (and (= dividend (+ (* whole divisor) rest))
                                      (fits? (/ dividend divisor) whole rest (abs divisor))))))
                '(-4 -3 1 2 100000000000000000000))))
  (check ceiling/ (lambda (ratio whole rest size) (= whole (ceiling ratio))))
  (check round/ (lambda (ratio whole rest size) (= whole (round ratio))))
  (check euclidean/ (lambda (ratio whole rest size) (< -1 rest size)))
  (check balanced/
         (lambda (ratio whole rest size) (and (<= (- size) (* 2 rest)) (< (* 2 rest) size))))
  (test-equal '(4.0 -1) (list (ceiling-quotient 7.0 2) (round-remainder 7 2)))
  (test-error (euclidean-quotient 1 0)))

(test-group "fixnums"
  (test-equal (- (expt 2 (- fx-width 1)) 1) fx-greatest)
  (test-equal '(#t #f) (map fixnum? (list fx-least (- fx-least 1))))
  (test-equal '(5 -6 -2 -1) (list (fx+ 2 3) (fx* -2 3) (fxquotient -7 3) (fxremainder -7 3)))
  (test-error (fx+ fx-greatest 1))
  (test-error (fxneg fx-least))
  (test-error (fxarithmetic-shift-left 1 fx-width))
  (test-error (fx+ 1.0 2))
  (test-equal '(5 7) (all-values (fxsqrt 32)))
  (test-equal (list fx-least 0) (all-values (fx-/carry (+ fx-least 1) 1 0)))
  (test-equal (list fx-least 1) (all-values (fx+/carry fx-greatest 1 0)))
  (test-equal '(8 14 6 2 4) (list (fxand 12 10) (fxior 12 10) (fxxor 12 10) (fxbit-count 12)
                                  (fxlength 12)))
  (test-equal '(#b11 #b1010) (list (fxbit-field #b0110 1 3) (fxbit-field-rotate #b0110 1 2 4)))
  (test-assert (fx<? 1 2 3)))

(test-group "flonums"
  (test-equal '(6.0 -2.0 0.25 7.0) (list (fl+ 1. 2. 3.) (fl- 2.) (fl/ 4.) (fl+* 2. 3. 1.)))
  (test-error (fl+ 1 2.0))
  (test-equal (+ 1.0 fl-epsilon) (fladjacent 1.0 2.0))
  (test-equal '(0.75 3) (all-values (flnormalized-fraction-exponent 6.0)))
  (test-equal '(-2.0 -0.5) (all-values (flinteger-fraction -2.5)))
  (test-equal '(12.0 -3.0 1) (list (make-flonum 1.5 3) (flcopysign 3.0 -0.0) (flsign-bit -0.0)))
  (test-equal '(#t #t #t) (list (fldenormalized? fl-least) (flunordered? 1. +nan.0)
                                (flnan? (flsqrt -1.))))
  (test-equal '(2.0 1.0 0.0) (list (flround 2.5) (flmax +nan.0 1.0) (flposdiff 1.0 2.0)))
  (test-approximate 24.0 (flgamma 5.0) 1e-12)
  (test-approximate 1.0 (fl+ (flerf 0.3) (flerfc 0.3)) 1e-15)
  (test-approximate 3.0 ((make-fllog-base 5.0) 125.0) 1e-14)
  (test-approximate fl-phi (fl/ (fl+ 1.0 fl-sqrt-5) 2.0) 1e-15))

(test-end)
