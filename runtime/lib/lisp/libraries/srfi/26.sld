;;; Procedures made by leaving slots in a call.

(define-library (srfi 26)
  (import (lispc system))
  (export cut cute))
