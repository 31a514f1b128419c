;;; Environment variables.

(define-library (srfi 98)
  (import (lispc system))
  (export get-environment-variable get-environment-variables))
