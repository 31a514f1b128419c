;;; Binding of multiple values.

(define-library (srfi 8)
  (import (lispc system))
  (export receive))
