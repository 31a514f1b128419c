;;; Procedures with several arities.

(define-library (srfi 16)
  (import (lispc system))
  (export case-lambda))
