;;; Deep recursion mixed with tail calls: Ackermann's function of 3 and the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (ackermann m n)
  (cond ((= m 0) (+ n 1))
        ((= n 0) (ackermann (- m 1) 1))
        (else (ackermann (- m 1) (ackermann m (- n 1))))))

(let ((n (size-argument)))
  (expect (ackermann 3 n) (- (expt 2 (+ n 3)) 3)))
