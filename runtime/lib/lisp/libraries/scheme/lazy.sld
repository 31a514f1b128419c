;;; Promises.

(define-library (scheme lazy)
  (import (lispc system))
  (export delay delay-force force make-promise promise?))
