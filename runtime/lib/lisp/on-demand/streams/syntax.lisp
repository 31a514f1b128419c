;;; Syntax for making streams and taking them apart.

;;> (define-stream (name . formals) body ...) Defines a procedure as by `stream-lambda`.
(define-syntax define-stream
  (syntax-rules ()
    ((_ (name . formals) first . more) (define name (stream-lambda formals first . more)))))

;;> (stream element ...) A stream of the elements, each of which is delayed.
(define-syntax stream
  (syntax-rules ()
    ((_) stream-null)
    ((_ first . others) (stream-cons first (stream . others)))))

;;> (stream-let name ((variable value) ...) body ...) A named `let` that gives a stream.
(define-syntax stream-let
  (syntax-rules ()
    ((_ name ((variable value) ...) first . more)
     ((letrec ((name (stream-lambda (variable ...) first . more))) name) value ...))))

;;> (stream-of expression clause ...) A stream of the expression's values. A clause is `(variable in
;;>   stream)`, `(variable is value)` or a test.
(define-syntax stream-of
  (syntax-rules ()
    ((_ expression clause ...) (%stream-of expression stream-null clause ...))))

;; `rest` is the stream that follows what the clauses give.
(define-syntax %stream-of
  (syntax-rules (in is)
    ((_ expression rest) (stream-cons expression rest))
    ((_ expression rest (variable in source) . clauses)
     (stream-let loop ((remaining source))
       (if (null? (begin (%expect-stream remaining) (%stream-cell remaining)))
           rest
           (let ((variable (stream-car remaining)))
             (%stream-of expression (loop (stream-cdr remaining)) . clauses)))))
    ((_ expression rest (variable is value) . clauses)
     (let ((after (lambda () rest)) (variable value))
       (%stream-of expression (after) . clauses)))
    ((_ expression rest test . clauses) (if test (%stream-of expression rest . clauses) rest))))

;;> (stream-match stream (pattern [fender] expression) ...) The value of the first clause that
;;>   fits. A pattern is a list of names, which may be dotted, or one name. `_` binds nothing.
(define-syntax stream-match
  (syntax-rules ()
    ((_ expression clause ...)
     (let ((subject expression))
       (%expect-stream subject)
       (%match-stream subject clause ...)))))

(define-syntax %match-stream
  (syntax-rules ()
    ((_ subject) (%fail "no clause matches"))
    ((_ subject (pattern result) . clauses) (%match-stream subject (pattern #t result) . clauses))
    ((_ subject (pattern fender result) . clauses)
     (let ((next (lambda () (%match-stream subject . clauses))))
       (%match-stream-pattern subject pattern () (if fender result (next)) (next))))))

;; The variables are bound last, so that a pattern which fails forces no element.
(define-syntax %match-stream-pattern
  (syntax-rules (_)
    ((keyword subject () bindings success failure)
     (if (stream-null? subject) (let bindings success) failure))
    ((keyword subject _ bindings success failure) (let bindings success))
    ((keyword subject (_ . rest) bindings success failure)
     (if (stream-pair? subject)
         (let ((tail (stream-cdr subject)))
           (%match-stream-pattern tail rest bindings success failure))
         failure))
    ((keyword subject (name . rest) (binding ...) success failure)
     (%match-stream-pattern subject (_ . rest) (binding ... (name (stream-car subject)))
                            success failure))
    ((keyword subject name (binding ...) success failure)
     (let (binding ... (name subject)) success))))
