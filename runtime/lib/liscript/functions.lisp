;;; Functions as objects, calls and `new`.
;;;
;;; A function is a procedure that takes `this` first, so the optimiser treats it like any other.
;;; Called with no argument at all, it returns its description: a vector of its parameters, whether
;;; it has a name, and the object for its fields, or #f until that is needed.

;; For a `func` that runs only once.
(define-syntax %static-description
  (syntax-rules ()
    ((_ parameters named?) (%static-vector parameters named? #f))))

(define-syntax %fresh-description
  (syntax-rules ()
    ((_ parameters named?) (vector 'parameters named? #f))))

;; The function's description. A procedure from another language is not asked for one, unless it
;; accepts any number of arguments.
(define (%description-of function)
  (let ((description (and (eq? (%procedure-arity-mask function) -1) (function))))
    (if (and (vector? description) (eq? (vector-length description) 3))
        description
        (%fresh-description (...) #f))))

(define (%function-parameters function)
  (vector-ref (%description-of function) 0))

(define (%function-fields function)
  (let ((description (%description-of function)))
    (or (vector-ref description 2)
        (%exclusively (or (vector-ref description 2) (%make-function-fields! description))))))

(define (%make-function-fields! description)
  (let ((fields (%new-object (%heir-shape %function-prototype))))
    (when (vector-ref description 1)
      (%set-field! fields prototype #f (%new-object (%heir-shape %object-prototype))))
    (vector-set! description 2 fields)
    fields))

;; A function of the library. `description` is evaluated once.
(define-syntax %built-in
  (syntax-rules ()
    ((_ description (this argument ...) body ...)
     (let ((own-description description))
       (case-lambda
         (() own-description)
         ((this . given)
          (%with-arguments given 0 (argument ...) body ...)))))))

(define-syntax %with-arguments
  (syntax-rules ()
    ((_ given position () body ...) (begin body ...))
    ((_ given position (argument other ...) body ...)
     (let ((argument (%argument given position)))
       (%with-arguments given (+ position 1) (other ...) body ...)))))

(define-syntax %built-in-method
  (syntax-rules ()
    ((_ (this argument ...) body ...)
     (%built-in (%fresh-description (argument ...) #f) (this argument ...) body ...))))

;;; Calls

(define-syntax %not-callable
  (syntax-rules ()
    ((_ value) (%raise-error 'ListEvaluateError "not a function:" (list value)))))

(define-syntax %call-nothing
  (syntax-rules ()
    ((_ receiver) (%raise-error 'ListEvaluateError "no function follows" (list receiver)))))

(define-syntax %call-function
  (syntax-rules ()
    ((_ target function argument ...)
     (let ((receiver target))
       (%call-or-else %not-callable function receiver argument ...)))))

;; The member, or else what the name means as an expression.
(define-syntax %callee
  (syntax-rules ()
    ((_ receiver name otherwise)
     (let ((member (%member receiver name)))
       (if (procedure? member)
           member
           (let ((function otherwise))
             (if (procedure? function)
                 function
                 (%raise-error 'ListEvaluateError
                               (%no-callee-message 'name)
                               (list receiver)))))))))

(define (%no-callee-message name)
  (string-append "'" (symbol->string name) "' is neither a function nor a method of"))

(define-syntax %send
  (syntax-rules ()
    ((_ target name otherwise argument ...)
     (let ((receiver target))
       ((%callee receiver name otherwise) receiver argument ...)))))

;;; Construction

(define (%instantiate-from prototype)
  (cond ((eq? prototype %array-prototype) (%keyword:array))
        ((or (%object? prototype) (%array? prototype) (procedure? prototype))
         (%new-object (%heir-shape (%fields-to-write 'new prototype))))
        (else (%new-object (%heir-shape %object-prototype)))))

;; A `new` remembers what it saw last: the constructor, the object with its fields, and, unless it
;; makes arrays, its prototype and the shape of its instances. As in a cache, these four are at the
;; start of its vector, or with threads in a vector of their own.
(define-inline (%last-seen memory)
  (if (%has-threads?) (vector-ref memory 4) memory))

(define-inline (%set-last-seen! memory constructor fields prototype shape)
  (if (%has-threads?)
      (vector-set! memory 4 (vector constructor fields prototype shape))
      (begin (vector-set! memory 0 constructor)
             (vector-set! memory 1 fields)
             (vector-set! memory 2 prototype)
             (vector-set! memory 3 shape))))

(%define-rare (%instantiate constructor memory)
  (unless (procedure? constructor)
    (%raise-wrong-type 'new "a function" constructor))
  (let* ((last (%last-seen memory))
         (fields (if (eq? constructor (vector-ref last 0))
                     (vector-ref last 1)
                     (%function-fields constructor)))
         (prototype (%get-field fields prototype #f))
         (instance (%instantiate-from prototype)))
    (%set-last-seen! memory constructor fields prototype
                     (and (%object? instance) (%object-shape instance)))
    instance))

;; The prototype is the first field of a named function.
(define-inline (%is-as-last? constructor last)
  (let ((fields (vector-ref last 1)))
    (and (eq? constructor (vector-ref last 0))
         (%object? fields)
         (%slot-holds? fields 0 'prototype)
         (eq? (%record-ref fields %first-slot) (vector-ref last 2)))))

(define-syntax %keyword:new
  (syntax-rules ()
    ((_ function argument ...)
     (let* ((constructor function)
            (memory (%static-vector #f #f #f #f #(#f #f #f #f)))
            (last (%last-seen memory))
            (shape (vector-ref last 3))
            (object (if (and (%is-as-last? constructor last) (%shape? shape))
                        (%new-object shape)
                        (%instantiate constructor memory))))
       (constructor object argument ...)
       object))))
