;;; Procedures with a body for each argument count.

(define-library (scheme case-lambda)
  (import (lispc system))
  (export case-lambda))
