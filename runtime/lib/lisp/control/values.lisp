;;; `apply` and multiple values.
;;;
;;; A call that returns several values leaves them in the argument buffer and returns a marker. They
;;; survive only until the next call of a procedure, though primitives leave them alone.

;;> (apply procedure object ... items) Calls the procedure with the objects and then the items.
(define apply
  (case-lambda
    ((procedure arguments) (%apply procedure arguments))
    ((procedure first arguments) (%apply procedure (cons first arguments)))
    ((procedure first second arguments) (%apply procedure (cons first (cons second arguments))))
    ((procedure first . more) (%apply procedure (%spread-last first more)))))

(define-call-syntax values
  (syntax-rules ()
    ((_ only) only)))

;;> Calls the consumer with the values that the producer gives.
(define (call-with-values producer consumer)
  (%apply-values consumer (producer)))

(define-call-syntax call-with-values
  (syntax-rules (lambda)
    ((_ (lambda () . producer) (lambda formals . body))
     (receive formals (let () . producer) . body))
    ((_ (lambda () . producer) consumer) (%apply-values consumer (let () . producer)))
    ((_ producer (lambda formals . body)) (receive formals (producer) . body))))

;; The common counts read the buffer directly, and so need no closure.
;;> (receive formals expression body ...) Binds the values of the expression for the body.
(define-syntax receive
  (syntax-rules ()
    ((_ (a) expression . body)
     (let ((result expression))
       (%expect-values result 1)
       (let ((a result)) . body)))
    ((_ (a b) expression . body)
     (%receive 2 ((a 0) (b 1)) expression body))
    ((_ (a b c) expression . body)
     (%receive 3 ((a 0) (b 1) (c 2)) expression body))
    ((_ (a b c d) expression . body)
     (%receive 4 ((a 0) (b 1) (c 2) (d 3)) expression body))
    ((_ (a b c d e) expression . body)
     (%receive 5 ((a 0) (b 1) (c 2) (d 3) (e 4)) expression body))
    ((_ formals expression . body)
     (%apply-values (lambda formals . body) expression))))

(define-syntax %receive
  (syntax-rules ()
    ((_ count ((variable position) ...) expression body)
     (let ((result expression))
       (%expect-values result count)
       (let ((variable (%value-at position)) ...) . body)))))

;;> (let*-values ((formals expression) ...) body ...) As `let-values`. Each expression sees the
;;>   variables before it.
(define-syntax let*-values
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((formals expression) . bindings) . body)
     (receive formals expression (let*-values bindings . body)))))

;;> (let-values ((formals expression) ...) body ...) Binds the values of each expression for the
;;>   body.
(define-syntax let-values
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((formals expression)) . body) (receive formals expression . body))
    ((_ ((formals expression) . bindings) . body)
     (%let-values bindings ((formals expression)) body))))

;; Closes each later expression in a thunk, out of sight of the earlier variables. A thunk that is
;; called once is inlined.
(define-syntax %let-values
  (syntax-rules ()
    ((_ () ((formals expression) ...) body)
     (let*-values ((formals expression) ...) (%bind-afresh (formals ...) () body)))
    ((_ ((formals expression) . later) (binding ...) body)
     (let ((produce (lambda () expression)))
       (%let-values later (binding ... (formals (produce))) body)))))

;; Binds each variable of the formals again. A continuation that re-enters a later expression must
;; not see what the body has assigned to an earlier variable.
(define-syntax %bind-afresh
  (syntax-rules ()
    ((_ () (variable ...) body) (let* ((variable variable) ...) . body))
    ((_ (() . others) variables body) (%bind-afresh others variables body))
    ((_ ((first . rest) . others) variables body)
     (%bind-afresh (rest . others) (first . variables) body))
    ((_ (rest . others) variables body) (%bind-afresh others (rest . variables) body))))
