;;; Doubly recursive calls. The size is the index of the Fibonacci number.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (fib n)
  (if (< n 2)
      n
      (+ (fib (- n 1)) (fib (- n 2)))))

(define (fib-by-loop n)
  (do ((remaining n (- remaining 1))
       (current 0 next)
       (next 1 (+ current next)))
      ((= remaining 0) current)))

(let ((n (size-argument)))
  (expect (fib n) (fib-by-loop n)))
