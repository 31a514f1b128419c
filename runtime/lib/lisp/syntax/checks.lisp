;;; How library procedures take their arguments and refuse bad ones. Each error names the public
;;; procedure in whose text the macro stands.

(define-syntax %fail
  (syntax-rules ()
    ((_ message irritant ...) (%raise-error (%who) message (list irritant ...)))))

;; Raises "WHO: expected EXPECTATION, got ACTUAL" unless the test holds.
(define-syntax %expect
  (syntax-rules ()
    ((_ test expectation actual)
     (if (not test)
         (%raise-wrong-type (%who) expectation actual)))))

;; Defines a macro that checks each of the variables which it is given.
(define-syntax %define-expectation
  (syntax-rules ()
    ((_ name predicate expectation)
     (define-syntax name
       (syntax-rules ()
         ((_ variable (... ...))
          (begin (%expect (predicate variable) expectation variable) (... ...))))))))

(%define-expectation %expect-index %index? "a non-negative integer")
(%define-expectation %expect-procedure procedure? "a procedure")
(%define-expectation %expect-list list? "a list")
(%define-expectation %expect-vector vector? "a vector")
(%define-expectation %expect-string string? "a string")
(%define-expectation %expect-char char? "a character")

;; `index` is a variable.
(define-syntax %expect-index-below
  (syntax-rules ()
    ((_ index size) (%expect (and (%index? index) (%< index size)) "an index in range" index))))

;; Requires integers with 0 <= start <= end <= size. The three operands are variables.
(define-syntax %expect-range
  (syntax-rules ()
    ((_ start end size)
     (if (not (and (%index? start) (%index? end) (%<= start end) (%<= end size)))
         (%raise-bad-range (%who) start end size)))))

(define (%raise-bad-range who start end size)
  (%raise-error who "range is out of bounds:" (list 'start start 'end end 'length size)))

;; A procedure whose last parameter may be left out. Each arity has a copy of the body, so the
;; optimiser sees the default as a constant.
(define-syntax %lambda/default
  (syntax-rules ()
    ((_ (required ... (optional default)) . body)
     (case-lambda
       ((required ...) (let ((optional default)) . body))
       ((required ... optional) . body)))))

;; A procedure with several parameters that may be left out. A default may use earlier parameters.
;; All arities share one copy of the body.
(define-syntax %lambda/defaults
  (syntax-rules ()
    ((_ (required ...) ((optional default) ...) . body)
     (lambda (required ... . given)
       (%with-defaults given ((optional default) ...) . body)))))

(define-syntax %with-defaults
  (syntax-rules ()
    ((_ given () . body)
     (if (null? given) (let () . body) (%fail "too many arguments, from" (car given))))
    ((_ given ((optional default) . others) . body)
     (let ((optional (if (pair? given) (car given) default))
           (rest (if (pair? given) (cdr given) '())))
       (%with-defaults rest others . body)))))

;; Binds each variable to the value after its name in a list such as (timeout 5), or to its default.
(define-syntax %with-options
  (syntax-rules ()
    ((_ who given ((name default) ...) . body)
     (let ((options (%options->alist who given '(name ...))))
       (let* ((name (let ((option (assq 'name options))) (if option (cdr option) default))) ...)
         . body)))))

(define (%options->alist who given names)
  (cond ((null? given) '())
        ((not (memq (car given) names))
         (%raise-wrong-type who
                            (string-append "one of the options "
                                           (string-join (map symbol->string names) ", "))
                            (car given)))
        ((null? (cdr given)) (%raise-error who "no value follows the option" given))
        (else (cons (cons (car given) (cadr given)) (%options->alist who (cddr given) names)))))

;; A procedure that ends in the optional bounds of a part of a sequence, and checks them.
(define-syntax %lambda/range
  (syntax-rules ()
    ((_ (required ... (start end size-expression)) . body)
     (case-lambda
       ((required ...)
        (let ((start 0) (end size-expression)) . body))
       ((required ... start)
        (let ((end size-expression))
          (%expect-range start end end)
          . body))
       ((required ... start end)
        (let ((size size-expression))
          (%expect-range start end size)
          . body))))))

;; As %lambda/range, with one more optional parameter before the bounds.
(define-syntax %lambda/option+range
  (syntax-rules ()
    ((_ (required ...) (option default) (start end size-expression) . body)
     (case-lambda
       ((required ...) (let ((option default) (start 0) (end size-expression)) . body))
       ((required ... option) (let ((start 0) (end size-expression)) . body))
       ((required ... option start . given)
        (let ((size size-expression))
          (%with-defaults given ((end size))
            (%expect-range start end size)
            . body)))))))

;; Takes the bounds of a part of each of two sequences from a list, which may stop early.
(define-syntax %with-two-parts
  (syntax-rules ()
    ((_ size-of bounds (first start end) (second other-start other-end) . body)
     (let ((size (size-of first)) (other-size (size-of second)) (given bounds))
       (%with-defaults given ((start 0) (end size) (other-start 0) (other-end other-size))
         (%expect-range start end size)
         (%expect-range other-start other-end other-size)
         . body)))))
