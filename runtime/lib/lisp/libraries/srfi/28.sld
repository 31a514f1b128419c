;;; Format strings. `format` is that of `(srfi 48)`.

(define-library (srfi 28)
  (import (lispc system))
  (export format))
