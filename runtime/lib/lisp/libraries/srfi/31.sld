;;; Recursive expressions.

(define-library (srfi 31)
  (import (lispc system))
  (export rec)
  (begin
    ;;> (rec name expression) (rec (name . formals) body ...) A value that can refer to itself.
    (define-syntax rec
      (syntax-rules ()
        ((_ (name . formals) first . more) (rec name (lambda formals first . more)))
        ((_ name expression) (letrec ((name expression)) name))))))
