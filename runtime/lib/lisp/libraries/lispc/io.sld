;;; Printing a line, and shorthands for string ports.

(define-library (lispc io)
  (import (lispc system))
  (export call-with-output-string print with-input-from-string with-output-to-string))
