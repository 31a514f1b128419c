;;; Parameters.

(define-library (srfi 39)
  (import (lispc system))
  (export current-error-port current-input-port current-output-port make-parameter parameterize))
