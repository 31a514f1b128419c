;;; Integer arithmetic, with no allocation: the lengths of Collatz sequences.

(import (scheme base) (scheme process-context) (scheme write) (srfi 18))
(include "common.scm")

(define (steps-to-one number)
  (let loop ((number number) (steps 0))
    (cond ((= number 1) steps)
          ((even? number) (loop (quotient number 2) (+ steps 1)))
          (else (loop (+ (* 3 number) 1) (+ steps 1))))))

;; Each doubling of a number adds one step.
(run-on-threads (lambda (run)
                  (let ((number (+ (remainder run 100000) 1)))
                    (= (steps-to-one (* 2 number)) (+ (steps-to-one number) 1)))))
