;;; The `define-macro` of older Lisps.

(define-library (lispc macro)
  (import (lispc system))
  (export define-macro)
  (begin
    ;;> (define-macro (name . formals) body ...) (define-macro name procedure) Defines a macro
    ;;>   without hygiene. The procedure of the second form gets the operands.
    (define-syntax define-macro
      (syntax-rules ()
        ((_ (name . formals) first . more) (defmacro name formals first . more))
        ((_ name procedure) (defmacro name operands (apply procedure operands)))))))
