;;; The operations of R7RS on complex numbers.

(define-library (scheme complex)
  (import (lispc system))
  (export angle imag-part magnitude make-polar make-rectangular real-part))
