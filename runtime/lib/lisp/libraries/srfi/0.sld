;;; Code that depends on features.

(define-library (srfi 0)
  (import (lispc system))
  (export cond-expand))
