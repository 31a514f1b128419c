;;; Evaluating a file at run time.

(define-library (scheme load)
  (import (lispc system))
  (export load))
