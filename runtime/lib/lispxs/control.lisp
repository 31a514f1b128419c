;;; Truth, errors, and what the special forms translate to.

;;> `T`: The symbol that tests yield for true. Any value but `nil` counts as true.
(define T 'T)
;;> `nil`: The empty list, and the only false value.
(define nil '())

(define-inline (%truth condition)
  (if condition 'T '()))

;;> (not value) `T` if the value is `nil`, and otherwise `nil`.
(define-inline (xs-not value)
  (%truth (null? value)))

(define-syntax %if
  (syntax-rules ()
    ((_ test consequent alternative) (if (null? test) alternative consequent))))

(define-syntax %and
  (syntax-rules ()
    ((_) 'T)
    ((_ last) last)
    ((_ first . others) (if (null? first) '() (%and . others)))))

(define-syntax %or
  (syntax-rules ()
    ((_) '())
    ((_ last) last)
    ((_ first . others) (let ((value first)) (if (null? value) (%or . others) value)))))

;; A built-in's own error has a string as its tag. Those of the runtime have symbols.
(define-syntax %refuse
  (syntax-rules ()
    ((_ who message irritant ...) (%raise-error who message (list irritant ...)))))

;;> (throw tag [value]) Raises an error with that tag. A clause of `catch` that has no expressions
;;>   yields the value.
(define xs-throw
  (case-lambda
    ((tag) (%throw (%tag-symbol tag) '()))
    ((tag value) (%throw (%tag-symbol tag) (list value)))))

(define (%tag-symbol tag)
  (if (symbol? tag) tag (string->symbol (%show tag))))

(define (%thrown? error)
  (%error-of-category? error %thrown-category))

;; The whole tag of an error, as a symbol.
(define (%error-description error)
  (cond ((not (error-object? error)) (%tag-symbol error))
        ((%thrown? error) (%tag-symbol (error-object-tag error)))
        ((or (string? (error-object-tag error)) (eq? (error-object-tag error) 'call))
         (string->symbol (%error-text error)))
        (else (string->symbol (string-append "call: " (%error-text error))))))

(define (%thrown-result error)
  (if (and (%thrown? error) (pair? (error-object-irritants error)))
      (car (error-object-irritants error))
      '()))

(define (%takes? tag error)
  (or (eq? tag 'default)
      (string-prefix? (%show tag) (symbol->string (%error-description error)))))

;; The operands after the body are tags and handlers in turn, which see the error as `variable`.
(define-syntax %catch
  (syntax-rules ()
    ((_ variable body . clauses)
     (%call-guarded (lambda (variable) (%choose-handler variable . clauses))
                    (lambda () body)))))

(define-syntax %choose-handler
  (syntax-rules ()
    ((_ error) #f)
    ((_ error tag handler . clauses)
     (if (%takes? tag error) (lambda () handler) (%choose-handler error . clauses)))))

(define %serve-with-evaluator %serve-context)
