;;; From a pattern to the steps that match it. `value` is always the name of a variable.

(define (%refuse-pattern message pattern)
  (syntax-violation 'match message pattern))

(define (%keyword-of form)
  (and (identifier? form) (syntax->datum form)))

;; How many numbers follow an ellipsis that takes its bounds so, or #f.
(define (%count-of-bounds form)
  (case (%keyword-of form)
    ((..= =..) 1)
    ((..* *..) 2)
    (else #f)))

;; How many times at least the element before it repeats, or #f if the form is no ellipsis.
(define (%least-repeats form)
  (and-let* ((keyword (%keyword-of form))
             (text (symbol->string keyword)))
    (cond ((memq keyword '(... ___)) 0)
          ((eq? keyword '**1) 1)
          ((%count-of-bounds form) 0)
          (else (and (or (string-prefix? ".." text) (string-prefix? "__" text))
                     (every char-numeric? (string->list text 2))
                     (string->number (string-copy text 2)))))))

;; `access` is the code that has read the value from a pair, a vector or a record, or else #f.
(define (%compile-pattern! plan pattern value access)
  (syntax-case pattern ()
    (name (identifier? #'name) (%compile-name! plan #'name value))
    ((keyword operand ...)
     (%compiler-of (%keyword-of #'keyword))
     ((%compiler-of (%keyword-of #'keyword)) plan pattern #'(operand ...) value access))
    ((_ . _) (%compile-list! plan pattern value))
    (#(element ...) (%compile-vector! plan #'(element ...) value))
    (() (%add-test! plan #`(null? #,value)))
    (_ (%add-test! plan #`(equal? #,value '#,pattern)))))

(define (%compile-part! plan pattern access)
  (%compile-pattern! plan pattern (%name-part! plan access) access))

(define (%compile-name! plan name value)
  (cond ((eq? (%keyword-of name) '_))
        ((eq? (%keyword-of name) '***) (%refuse-pattern "expected (path *** target) around" name))
        ((%least-repeats name) (%refuse-pattern "this ellipsis follows no pattern:" name))
        ((%find-variable name (%plan-variables plan))
         => (lambda (earlier)
              (%add-test! plan #`(equal? #,value #,(cadr earlier)))
              (%add-mention! plan (car earlier) name)))
        (else (%add-variable! plan name value))))

;;; Lists and vectors

(define (%compile-list! plan pattern value)
  (syntax-case pattern ()
    ((path stars target)
     (eq? (%keyword-of #'stars) '***)
     (%add-search! plan #'path #'target value))
    ((element ellipsis . rest)
     (%count-of-bounds #'ellipsis)
     (let ((bounds (%bounds-after #'ellipsis #'rest)))
       (%compile-repetition! plan #'element (car bounds) (last bounds) (drop #'rest (length bounds))
                             value)))
    ((element ellipsis . rest)
     (%least-repeats #'ellipsis)
     (%compile-repetition! plan #'element (%least-repeats #'ellipsis) #f #'rest value))
    ((element . rest)
     (begin (%add-test! plan #`(pair? #,value))
            (%compile-part! plan #'element #`(car #,value))
            (%compile-rest! plan #'rest (%name-part! plan #`(cdr #,value)) #`(cdr #,value))))))

;; In (a . (? p)) the tail is a pattern of its own. But (a = b) is a list of three.
(define (%compile-rest! plan pattern value access)
  (if (and (pair? pattern) (not (%is-special-tail? pattern)))
      (%compile-list! plan pattern value)
      (%compile-pattern! plan pattern value access)))

(define (%is-special-tail? pattern)
  (and (list? pattern)
       (pair? (cdr pattern))
       (%compiler-of (%keyword-of (car pattern)))
       (case (%keyword-of (car pattern))
         ((struct object) #f)
         ((=) (= (length pattern) 3))
         ((quote quasiquote get! set!) (= (length pattern) 2))
         (else #t))))

(define (%compile-vector! plan elements value)
  (%add-test! plan #`(vector? #,value))
  (if (any %least-repeats elements)
      (%compile-list! plan elements (%name-part! plan #`(vector->list #,value)))
      (begin
        (%add-test! plan #`(eq? (vector-length #,value) #,(length elements)))
        (for-each (lambda (element index)
                    (%compile-part! plan element #`(vector-ref #,value #,index)))
                  elements
                  (iota (length elements))))))
