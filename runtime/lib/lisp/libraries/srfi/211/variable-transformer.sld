;;; Macros that can be assigned to.

(define-library (srfi 211 variable-transformer)
  (import (lispc system))
  (export make-variable-transformer)
  (begin
    ;;> A transformer that also gets each `set!` of the macro's name.
    (define (make-variable-transformer transformer)
      (%make-transformer (%transformer-procedure (%as-transformer (%who) transformer))
                         '(call reference assignment)))))
