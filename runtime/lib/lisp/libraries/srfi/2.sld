;;; `and` with bindings.

(define-library (srfi 2)
  (import (lispc system))
  (export and-let*))
