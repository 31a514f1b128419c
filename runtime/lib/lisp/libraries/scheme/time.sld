;;; Clocks.

(define-library (scheme time)
  (import (lispc system))
  (export current-jiffy current-second jiffies-per-second))
