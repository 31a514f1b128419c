;;; The patterns that start with a keyword. Keywords are known by their names.

;; A procedure that compiles a pattern if its operands have the shape.
(define-syntax %operator
  (syntax-rules ()
    ((_ usage (plan value access) shape . body)
     (lambda (plan pattern operands value access)
       (syntax-case operands ()
         (shape (let () . body))
         (_ (%refuse-pattern (string-append "expected " usage ", got") pattern)))))))

(define (%compiler-of keyword)
  (case keyword
    ((quote) %compile-quotation)
    ((quasiquote) %compile-quasi-pattern)
    ((and) %compile-conjunction)
    ((or) %compile-disjunction)
    ((not) %compile-negation)
    ((?) %compile-predicate)
    ((=) %compile-view)
    (($ struct) %compile-record)
    ((@ object) %compile-named-fields)
    ((get!) %compile-getter)
    ((set!) %compile-setter)
    (else #f)))

(define %compile-quotation
  (%operator "(quote datum)" (plan value access) (datum)
    (%add-test! plan #`(equal? #,value 'datum))))

(define %compile-quasi-pattern
  (%operator "(quasiquote pattern)" (plan value access) (template)
    (%compile-pattern! plan (%quasi->pattern #'template) value access)))

(define (%quasi->pattern template)
  (syntax-case template ()
    ((keyword pattern) (eq? (%keyword-of #'keyword) 'unquote) #'pattern)
    (((keyword pattern) . rest)
     (eq? (%keyword-of #'keyword) 'unquote-splicing)
     (if (null? #'rest) #'pattern (cons* #'pattern #'___ (%quasi->pattern #'rest))))
    ((first . rest) (cons (%quasi->pattern #'first) (%quasi->pattern #'rest)))
    (#(element ...)
     (let ((elements (%quasi->pattern #'(element ... #f))))
       (list->vector (drop-right elements 1))))
    (name (and (identifier? #'name) (not (%least-repeats #'name))) #''name)
    (_ template)))

(define %compile-conjunction
  (%operator "(and pattern ...)" (plan value access) (pattern ...)
    (for-each (cut %compile-pattern! plan <> value access) #'(pattern ...))))

(define (%compile-apart plan pattern value access)
  (let ((inner (%inner-plan plan)))
    (%compile-pattern! inner pattern value access)
    inner))

;; A variable that the chosen alternative lacks is #f.
(define %compile-disjunction
  (%operator "(or pattern ...)" (plan value access) (pattern ...)
    (let* ((alternatives (map (cut %compile-apart plan <> value access) #'(pattern ...)))
           (mentions (map car (append-map (cut %variables-added <> plan) alternatives)))
           (variables (delete-duplicates mentions bound-identifier=?))
           (names (generate-temporaries variables))
           (matched (%temporary "matched")))
      (define (row-of inner)
        (define (value-of variable)
          (cond ((%find-variable variable (%plan-variables inner)) => cadr) (else #f)))
        (%row inner (lambda (failure) #`(#,matched #,@(map value-of variables)))))
      (%add-step! plan (%make-step (lambda (success failure)
                                     #`(let ((#,matched (lambda #,names #,success)))
                                         #,(%emit-rows (map row-of alternatives) failure)))))
      (for-each (cut %add-variable! plan <> <>) variables names)
      (unless (= (length mentions) (length variables))
        (%for-each (mention mentions)
          (%add-mention! plan (car (%find-variable mention (%plan-variables plan))) mention))))))

(define %compile-negation
  (%operator "(not pattern pattern ...)" (plan value access) (first other ...)
    (%for-each (pattern #'(first other ...))
      (let ((steps (%plan-steps (%compile-apart plan pattern value access))))
        (%add-step! plan (%test-step (%emit-steps steps #f #t)))))))

(define %compile-predicate
  (%operator "(? predicate pattern ...)" (plan value access) (predicate pattern ...)
    (%add-step! plan (%test-step (%with-variables plan #`(predicate #,value))))
    (for-each (cut %compile-pattern! plan <> value access) #'(pattern ...))))

(define %compile-view
  (%operator "(= procedure pattern)" (plan value access) (procedure pattern)
    (let ((result (%temporary "view")))
      (%add-step! plan (%naming-step result (%with-variables plan #`(procedure #,value))))
      (%compile-pattern! plan #'pattern result #f))))

;;; Records. The type of one that is defined at a top level is a constant, so the checks of its
;;; fields cost nothing.

(define (%name-record-type! plan type value)
  (let ((name (%name-part! plan #`(%record-type-for-match #,type))))
    (%add-test! plan #`(%record-of? #,value #,name))
    name))

(define-inline (%record-type-for-match type)
  (if (vector? type) type (%raise-wrong-type 'match "a record type" type)))

(define-inline (%checked-field type index field)
  (if (and index (%< (%fx+ index 1) (vector-length type)))
      index
      (%raise-error 'match "the record type lacks a field:" (list (vector-ref type 0) field))))

(define %compile-record
  (%operator "($ record-type pattern ...)" (plan value access) (type pattern ...)
    (let ((type (%name-record-type! plan #'type value)))
      (for-each (lambda (pattern index)
                  (%compile-part! plan pattern
                                  #`(%record-ref #,value (%checked-field #,type #,index #,index))))
                #'(pattern ...)
                (iota (length #'(pattern ...)))))))

(define %compile-named-fields
  (%operator "(@ record-type (field pattern) ...)" (plan value access) (type (field pattern) ...)
    (let ((type (%name-record-type! plan #'type value)))
      (for-each (lambda (field pattern)
                  (let ((index #`(%checked-field #,type (%field-index #,type '#,field) '#,field)))
                    (%compile-part! plan pattern #`(%record-ref #,value #,index))))
                #'(field ...)
                #'(pattern ...)))))

;;; Places

(define (%bind-place-procedure! plan name access make-code)
  (unless (and access (identifier? name))
    (%refuse-pattern "expected a name for a part of a pair, a vector or a record:" name))
  (let ((procedure (%temporary "place")))
    (%add-step! plan (%naming-step procedure (make-code)))
    (%compile-name! plan name procedure)))

(define %compile-getter
  (%operator "(get! name)" (plan value access) (name)
    (%bind-place-procedure! plan #'name access (lambda () #`(lambda () #,access)))))

(define %compile-setter
  (%operator "(set! name)" (plan value access) (name)
    (%bind-place-procedure! plan #'name access
                            (lambda ()
                              #`(lambda (new)
                                  (#,(%writer-for (car access)) #,@(cdr access) new))))))

(define (%writer-for reader)
  (case (syntax->datum reader)
    ((car) #'set-car!)
    ((cdr) #'set-cdr!)
    ((vector-ref) #'vector-set!)
    (else #'%record-set!)))
