(define-library (geometry circle)
  (import (scheme base))
  (export circle-area)
  (include "constants.scm")
  (begin
    (define (circle-area radius) (* pi radius radius))))
