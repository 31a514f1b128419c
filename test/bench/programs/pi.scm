;;; Bignums: pi by two arctangent formulas, to as many digits as the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

;; The arctangent of 1/n, times `unit`.
(define (arccotangent n unit)
  (let loop ((power (quotient unit n)) (divisor 1) (sum 0))
    (if (= power 0)
        sum
        (loop (quotient power (- (* n n)))
              (+ divisor 2)
              (+ sum (quotient power divisor))))))

(define (pi-by terms digits)
  (let* ((guard-digits (expt 10 12))
         (unit (* guard-digits (expt 10 digits))))
    (quotient (list-sum (map (lambda (term) (* 4 (car term) (arccotangent (cdr term) unit))) terms))
              guard-digits)))

(let* ((digits (size-argument))
       (machin (pi-by '((4 . 5) (-1 . 239)) digits))
       (gauss (pi-by '((12 . 18) (8 . 57) (-5 . 239)) digits)))
  (finish (remainder machin 1000000000) (= machin gauss)))
