;;; Errors.

(define-library (srfi 23)
  (import (lispc system))
  (export error))
