(define-library (units length)
  (import (scheme base))
  (export miles->kilometres)
  (begin
    (define (miles->kilometres miles) (* miles 1.609344))))
