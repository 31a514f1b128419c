;;; Reading data from text.

(define-library (scheme read)
  (import (lispc system))
  (export read))
