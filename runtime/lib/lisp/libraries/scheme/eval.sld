;;; Evaluation at run time.

(define-library (scheme eval)
  (import (lispc system))
  (export environment eval))
