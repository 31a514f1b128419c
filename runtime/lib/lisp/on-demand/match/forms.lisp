;;; `match`, and the forms that bind by patterns.

(define (%new-plan shared pattern value)
  (let ((plan (%make-plan shared '() '() '())))
    (%compile-pattern! plan pattern value #f)
    plan))

(define (%clause->row clause shared value)
  (syntax-case clause (=>)
    ((pattern (=> give-up) first . more)
     (identifier? #'give-up)
     (let ((plan (%new-plan shared #'pattern value)))
       (%row plan (lambda (failure)
                    (%with-variables plan
                                     #`(let ((give-up (lambda () #,failure))) first . more))))))
    ((pattern first more ...)
     (let ((plan (%new-plan shared #'pattern value)))
       (%row plan (lambda (failure) (apply %with-variables plan #'(first more ...))))))
    (_ (syntax-violation 'match "expected (pattern body ...), got" clause))))

;;> (match value (pattern [(=> give-up)] body ...) ...) Runs the first clause whose pattern fits
;;>   the value. It is an error if none does.
(define-syntax match
  (lambda (use)
    (syntax-case use ()
      ((_ expression clause ...)
       (let ((shared (table)) (value (%temporary "value")))
         #`(let ((#,value expression))
             #,(%emit-fallback
                (cut %emit-rows (map (cut %clause->row <> shared value) #'(clause ...)) <>)
                #`(%raise-error 'match "no clause matches" (list #,value)))))))))

;;> (match-lambda clause ...) A procedure that matches its one argument.
(define-syntax match-lambda
  (syntax-rules ()
    ((_ clause ...) (lambda (argument) (match argument clause ...)))))

;;> (match-lambda* clause ...) A procedure that matches the list of its arguments.
(define-syntax match-lambda*
  (syntax-rules ()
    ((_ clause ...) (lambda arguments (match arguments clause ...)))))

;;> (match-let* ((pattern value) ...) body ...) `let*` with patterns.
(define-syntax match-let*
  (syntax-rules ()
    ((_ () first . more) (let () first . more))
    ((_ ((pattern value) . bindings) first . more)
     (match value (pattern (match-let* bindings first . more))))))

;;> (match-let [name] ((pattern value) ...) body ...) `let` with patterns.
(define-syntax match-let
  (lambda (use)
    (syntax-case use ()
      ((_ loop ((pattern value) ...) first . more)
       (identifier? #'loop)
       (with-syntax (((name ...) (generate-temporaries #'(value ...))))
         #'(let loop ((name value) ...) (match-let* ((pattern name) ...) first . more))))
      ((_ ((pattern value) ...) first . more)
       (with-syntax (((name ...) (generate-temporaries #'(value ...))))
         #'(let ((name value) ...) (match-let* ((pattern name) ...) first . more)))))))

;;> (match-define pattern value) Defines the variables of the pattern.
(define-syntax match-define
  (lambda (use)
    (syntax-case use ()
      ((_ pattern value)
       (with-syntax ((((variable _) ...) (%plan-variables (%new-plan (table) #'pattern #'value))))
         #'(define-values (variable ...) (match value (pattern (values variable ...)))))))))

;;> (match-letrec ((pattern value) ...) body ...) `letrec*` with patterns.
(define-syntax match-letrec
  (syntax-rules ()
    ((_ ((pattern value) ...) first . more)
     (let () (match-define pattern value) ... (let () first . more)))))
