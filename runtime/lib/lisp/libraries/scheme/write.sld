;;; Writing values as text.

(define-library (scheme write)
  (import (lispc system))
  (export display write write-shared write-simple))
