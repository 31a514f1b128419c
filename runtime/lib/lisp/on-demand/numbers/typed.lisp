;;; Operations that take only one type of number. They are as safe as the general ones: `check` is a
;;; macro that refuses other operands.

;; `operation` is a macro or a procedure of two operands. The clauses cover the counts below two.
(define-syntax %lambda/typed-fold
  (syntax-rules ()
    ((_ check operation clause ...)
     (case-lambda
       clause ...
       ((left right) (check left right) (operation left right))
       ((first . others)
        (check first)
        (%fold (other others) (result first) (check other) (operation result other)))))))

(define-syntax %lambda/typed-comparison
  (syntax-rules ()
    ((_ check holds?)
     (%lambda/neighbours (left right) (begin (check left right) (holds? left right))))))

;; Defines a procedure that checks each of its arguments.
(define-syntax %define-typed
  (syntax-rules ()
    ((_ check (name operand ...) . body)
     (define-inline (name operand ...) (check operand ...) . body))))
