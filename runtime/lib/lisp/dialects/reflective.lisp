;;; Macros and special forms as values (together: operatives), for the reflective dialects.
;;; frontend/dialects/reflective/support/Context.h describes the contexts in which they run.

;; A special form has none of these three.
(define-inline (%macro-procedure operative) (%record-ref operative 1))
(define-inline (%evaluated-operands operative) (%record-ref operative 2))
(define-inline (%evaluates-result? operative) (%record-ref operative 3))

;; #f for a macro.
(define-inline (%special-form-name operative) (%record-ref operative 0))

(define (%macro? value)
  (and (%operative? value) (not (%special-form-name value))))

(define-inline (%no-operative? value)
  (or (procedure? value) (not (%operative? value))))

;; Errors in the parts of `form` that are not from the source are reported at the list `origin`.
(define (%evaluate-from dialect form origin context)
  (let ((parts (%prepare-form dialect form origin)))
    ((vector-ref parts 0) context parts)))

(define (%evaluate dialect form context)
  (%evaluate-from dialect form #f context))

;; A procedure that fetches a built-in from the evaluator. It stands for one that was not compiled,
;; because no code seemed able to name it.
(define (%dormant-built-in dialect name)
  (lambda arguments (%apply (%evaluate-built-in dialect name) arguments)))

;; Runs a macro on the operands of `form`, and does no more with the result.
(define (%expand dialect macro form context)
  (%apply (%macro-procedure macro)
          (%macro-arguments dialect (%evaluated-operands macro) (cdr form) context)))

;; `evaluated` is a boolean for all operands, or a list whose tail stands for the remaining ones.
(define (%macro-arguments dialect evaluated operands context)
  (cond ((not evaluated) operands)
        ((null? operands) '())
        (else
         (let ((argument (if (or (eq? evaluated #t) (car evaluated))
                             (%evaluate dialect (car operands) context)
                             (car operands)))
               (remaining (if (pair? evaluated) (cdr evaluated) #t)))
           (cons argument (%macro-arguments dialect remaining (cdr operands) context))))))

(define (%finish-macro dialect macro result use context)
  (if (%evaluates-result? macro)
      (%evaluate-from dialect result use context)
      result))

;; Evaluates `form`, whose head has the value `operator`.
(define (%operate dialect operator form context)
  (cond ((%macro? operator)
         (%finish-macro dialect operator (%expand dialect operator form context) form context))
        ((or (%operative? operator) (procedure? operator))
         (%evaluate-from dialect (cons operator (cdr form)) form context))
        (else
         ;; As in any call, the operands run before the operator is checked.
         (when (list? form)
           (%macro-arguments dialect #t (cdr form) context))
         (%raise-wrong-type 'call "a procedure" operator))))

(define (%raise-unknown-name tag name)
  (%raise-error tag "unknown name:" (list name)))

(define (%improper-call form)
  (%raise-wrong-type 'call "a proper list" form))

;; The tag is a string, by which a dialect's `catch` tells the errors of built-ins from those of calls.
(define (%malformed keyword usage)
  (%raise-error keyword (string-append "malformed; expected " usage) '()))

;; How these dialects print what has no notation.
(define (%opaque-text value)
  (cond ((procedure? value)
         (let ((name (%procedure-name value)))
           (if (and name (not (eq? name 'lambda)))
               (string-append "<function " (symbol->string name) ">")
               "<function>")))
        ((%macro? value) "<macro>")
        ((%operative? value)
         (string-append "<special form " (symbol->string (%special-form-name value)) ">"))
        (else (call-with-output-string (lambda (port) (write value port))))))

;; Writes a pair as a list. `write-element` takes a value and the port. A cdr cycle is cut short.
(define (%write-list pair write-element port)
  (write-char #\( port)
  (let loop ((rest pair) (trailing pair) (trails? #f))
    (write-element (car rest) port)
    (let ((next (cdr rest))
          (trailing (if trails? (cdr trailing) trailing)))
      (cond ((null? next))
            ((not (pair? next))
             (write-string " . " port)
             (write-element next port))
            ((eq? next trailing) (write-string " ..." port))
            (else
             (write-char #\space port)
             (loop next trailing (not trails?))))))
  (write-char #\) port))

;; A left fold over the operands of a direct call, all of which are evaluated first.
(define-syntax %fold-operands
  (syntax-rules ()
    ((_ operation left right) (operation left right))
    ((_ operation . operands) (%name-operands operation () . operands))))

(define-syntax %name-operands
  (syntax-rules ()
    ((_ operation (name ...)) (%chain-operands operation name ...))
    ((_ operation (name ...) next . others)
     (let ((value next)) (%name-operands operation (name ... value) . others)))))

;; In place of %serve-with-evaluator: the top level is a context, which evaluated code shares.
(define (%serve-context dialect bindings from-host to-host show)
  (let ((context ((cadr (assq '%context bindings)))))
    (%serve (lambda (name) (%context-ref context name 'error))
            (%text-evaluator dialect (%lazy-environment dialect bindings))
            from-host to-host show)))
