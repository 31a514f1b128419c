;;; Macros without hygiene.

(define-library (srfi 211 define-macro)
  (import (lispc system))
  (export define-macro lisp-transformer)
  (begin
    ;;> A transformer that calls the procedure with the whole form, as data.
    (define (lisp-transformer procedure)
      (%expect-procedure procedure)
      (%make-transformer procedure '(call)))

    ;;> (define-macro (name . formals) body ...) (define-macro name procedure) Defines a macro
    ;;>   without hygiene. The procedure of the second form gets the whole use.
    (define-syntax define-macro
      (syntax-rules ()
        ((_ (name . formals) first . more) (defmacro name formals first . more))
        ((_ name procedure) (define-syntax name (lisp-transformer procedure)))))))
