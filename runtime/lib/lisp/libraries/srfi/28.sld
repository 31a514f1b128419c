;;; Format strings.

(define-library (srfi 28)
  (import (lispc system))
  (export format))
