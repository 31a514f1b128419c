;;; Operations on lists beyond those of SRFI 1.

(define-library (lispc list)
  (import (lispc system))
  (export contains? sort))
