;;; Calls with three arguments: Takeuchi's function. The size is its first argument, at least 1.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (tarai x y z)
  (if (<= x y)
      y
      (tarai (tarai (- x 1) y z)
             (tarai (- y 1) z x)
             (tarai (- z 1) x y))))

;; For x > y > z the function's value is x.
(let ((n (size-argument)))
  (expect (tarai n (quotient n 3) -1) n))
