;;; Calls, conditions, and what the special forms translate to.

(define (%argument-or-null arguments position)
  (cond ((null? arguments) '())
        ((eq? position 0) (car arguments))
        (else (%argument-or-null (cdr arguments) (%fx- position 1)))))

;; Defines a built-in that takes null for a missing argument, and ignores extra ones.
(define-syntax define-lenient
  (syntax-rules ()
    ((_ (name parameter ...) . body)
     (define name
       (case-lambda
         ((parameter ...) . body)
         (arguments (%call-padded name arguments () parameter ...)))))))

(define-syntax %call-padded
  (syntax-rules ()
    ((_ name arguments (taken ...)) (name taken ...))
    ((_ name arguments (taken ...) parameter . others)
     (let ((parameter (if (pair? arguments) (car arguments) '()))
           (rest (if (pair? arguments) (cdr arguments) '())))
       (%call-padded name rest (taken ... parameter) . others)))))

(define-syntax %condition
  (syntax-rules ()
    ((_ expression)
     (let ((value expression))
       (if (boolean? value)
           value
           (%raise-error 'error "a condition must be true or false, got" (list value)))))))

(define-syntax %if
  (syntax-rules ()
    ((_ test consequent alternative) (if (%condition test) consequent alternative))))

(define-syntax %and
  (syntax-rules ()
    ((_ operand ...) (and (%condition operand) ...))))

(define-syntax %or
  (syntax-rules ()
    ((_ operand ...) (or (%condition operand) ...))))

(define-syntax %loop
  (syntax-rules ()
    ((_ goes-on-if test body)
     (let loop ()
       (if (eq? (%condition test) goes-on-if)
           (begin body (loop))
           '())))))

;; A procedure that runs a module, unless that has already run to its end.
(define-syntax %once
  (syntax-rules ()
    ((_ body)
     (let ((has-run? #f))
       (lambda ()
         (unless has-run?
           body
           (set! has-run? #t)))))))

(define (%needs-compiler keyword)
  (%raise-error keyword "only the compiler can do this, and this code was made at run time" '()))

;;> (error tag description) Ends the program with an error that shows both values.
(define-lenient (b:error tag description)
  (%raise-error (if (symbol? tag) tag (%text tag)) (%text description) '()))

;;; Operatives as arguments

;; Turns an operative into a procedure that runs in its caller's context. Only a program that has
;; the evaluator sets it.
(define %adapter #f)

;; A parameter, so that each thread has its own.
(define %caller-context (make-parameter #f))

;; These evaluate their operands, so values must be quoted for them.
(define %functions-of-context
  '(eval getContext getContextParent tableImport tableImportAll))

(define (%apply-operative operative arguments context)
  (define (quoted value)
    (list 'quote value))
  (cond ((%macro? operative)
         (let ((result (%apply (%macro-procedure operative) arguments)))
           (%finish-macro 'bombardo operative result #f context)))
        ((memq (%special-form-name operative) %functions-of-context)
         (%evaluate 'bombardo (cons operative (map quoted arguments)) context))
        (else (%evaluate 'bombardo (cons operative arguments) context))))

(define-inline (%note-caller! value context)
  (unless (procedure? value)
    (%adapt-to! context))
  value)

(define (%adapt-to! context)
  (%caller-context context)
  (set! %adapter
        (lambda (operative)
          (let ((context (%caller-context)))
            (lambda arguments (%apply-operative operative arguments context))))))

(define-inline (%callable who value)
  (if (procedure? value) value (%adapt who value)))

(define (%adapt who value)
  (if (and %adapter (%operative? value))
      (%adapter value)
      (%raise-wrong-type who "a function" value)))

;;> (apply function list) Calls the function with the elements of the list as its arguments. It
;;>   takes a macro or a special form too.
(define-lenient (b:apply function arguments)
  (%apply (%callable (%who) function) arguments))

(define (%macro-expand form context)
  (let ((operator (and (pair? form) (list? form) (%evaluate 'bombardo (car form) context))))
    (cond ((%macro? operator) (%expand 'bombardo operator form context))
          ((procedure? operator) (%operate 'bombardo operator form context))
          (else (%raise-wrong-type 'macro-expand "a use of a macro" form)))))

;;; Contexts

(define (%outermost table)
  (if (table-parent table) (%outermost (table-parent table)) table))

;; A table that is no context becomes one, just inside the built-ins.
(define (%evaluate-in caller form table)
  (let ((context (%table 'eval table))
        (built-ins (%outermost (%context-table caller))))
    (unless (or (table-parent context) (eq? context built-ins))
      (table-set-parent! context built-ins))
    (%evaluate 'bombardo form context)))

(define %context-parent
  (case-lambda
    ((caller) (%context-parent caller (%context-table caller)))
    ((caller context) (or (table-parent (%table 'getContextParent context)) '()))))

(define (%import caller table keys)
  (let ((source (%table 'tableImport table)))
    (for-each (lambda (key)
                (let ((name (%key 'tableImport key)))
                  (%context-define! caller name (%entry source name))))
              (if (list? keys) keys (list keys)))
    '()))

(define (%import-all caller table . except)
  (%each-entry (%table 'tableImportAll table)
               (lambda (name value)
                 (unless (memq name except)
                   (%context-define! caller name value)))))

(define %serve-with-evaluator %serve-context)
