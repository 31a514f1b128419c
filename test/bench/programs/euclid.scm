;;; Division and multiple values: the extended Euclidean algorithm. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

;; Returns the divisor, and x and y such that it equals a x + b y.
(define (extended-gcd a b)
  (if (= b 0)
      (values a 1 0)
      (let-values (((divisor x y) (extended-gcd b (remainder a b))))
        (values divisor y (- x (* (quotient a b) y))))))

(define (count-identities pairs)
  (let loop ((remaining pairs) (a 1) (count 0))
    (if (= remaining 0)
        count
        (let*-values (((b) (next-random a))
                      ((divisor x y) (extended-gcd (quotient a 16) (quotient b 16))))
          (loop (- remaining 1)
                b
                (if (= divisor (+ (* (quotient a 16) x) (* (quotient b 16) y)))
                    (+ count 1)
                    count))))))

(let ((pairs (size-argument)))
  (expect (count-identities pairs) pairs))
