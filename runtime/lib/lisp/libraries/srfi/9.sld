;;; Records.

(define-library (srfi 9)
  (import (lispc system))
  (export define-record-type))
