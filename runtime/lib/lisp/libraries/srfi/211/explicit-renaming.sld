;;; Macros that rename their own identifiers. A symbol that is not renamed means what it does where
;;; the macro is used.

(define-library (srfi 211 explicit-renaming)
  (import (lispc system) (srfi 211 syntax-case))
  (export er-macro-transformer identifier?)
  (begin
    ;;> A transformer that calls the procedure with the form, `rename` and `compare`.
    (define (er-macro-transformer procedure)
      (define (rename form)
        (%map-identifiers %rename form))
      (define (compare left right)
        (if (and (identifier? left) (identifier? right))
            (free-identifier=? left right)
            (eqv? left right)))
      (%expect-procedure procedure)
      (%make-transformer (lambda (use) (procedure (%unwrap-identifier use) rename compare))
                         '(call)))))
