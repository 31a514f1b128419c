;;; `let` for multiple values.

(define-library (srfi 11)
  (import (lispc system))
  (export let*-values let-values))
