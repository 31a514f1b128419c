;;; Handlers, error objects and `guard`.

;; The numbers of ErrorCategory in runtime/control/Error.h.
(define %file-category 1)
(define %read-category 2)
(define %thrown-category 3)
(define %uncaught-category 4)
(define %terminated-category 5)
(define %join-timeout-category 6)
(define %abandoned-mutex-category 7)
(define %json-category 8)
(define %csv-category 9)
(define %process-category 10)

(define (%error-of-category? object category)
  (and (error-object? object) (eq? (%error-category object) category)))

;;> Whether it was raised because an operation on a file failed.
(define (file-error? object)
  (%error-of-category? object %file-category))

;;> Whether it was raised because `read` met text that is no datum.
(define (read-error? object)
  (%error-of-category? object %read-category))

;;> Raises an error object.
(define (error message . irritants)
  (%raise-error 'error message irritants))

(define-syntax %with-handlers
  (syntax-rules ()
    ((_ handlers expression)
     (let ((saved (%handlers)))
       (%set-handlers! handlers)
       (let ((result expression))
         (%set-handlers! saved)
         result)))))

;;> Calls the thunk, with a handler for what it raises.
(define (with-exception-handler handler thunk)
  (%expect-procedure handler)
  (%expect-procedure thunk)
  (%with-handlers (cons handler (%handlers)) (thunk)))

;;> Passes the object to the current handler, and gives what that returns.
(define (raise-continuable object)
  (let ((handlers (%handlers)))
    (if (pair? handlers)
        (%with-handlers (cdr handlers) ((car handlers) object))
        (raise object))))

;; A unique tag. It is the car of the pair in which a handler sends the chosen clause to its guard.
(define %caught (list 'caught))

;; Calls `body`. `choose` takes a raised object, and returns #f or a thunk to run in place of the
;; body. It runs before the stack is cut, so no continuation is copied, and an object that it
;; declines goes on from the place that raised it.
(define (%call-guarded choose body)
  (let ((result (%call/ec
                 (lambda (guard-point)
                   (let* ((entry (cons (%crossing-wind?) (%guards)))
                          (handler (%guard-handler guard-point entry choose)))
                     (%with-guards entry (%with-handlers (cons handler (%handlers)) (body))))))))
    (if (and (pair? result) (eq? (car result) %caught))
        ((cdr result))
        result)))

(define (%guard-handler guard-point entry choose)
  (define (%offer-to-guard object)
    (unless (%has-frame? entry)
      (%raise-error 'continuation "cannot escape to a call that has returned" '()))
    (let ((raiser-winds (%winds)))
      (%rewind! (%continuation-winds guard-point))
      (let ((clause (choose object)))
        (when clause
          (%resume guard-point (cons %caught clause)))
        (%rewind! raiser-winds)
        (raise-continuable object))))
  %offer-to-guard)

;; The library's own handlers jump to a frame, so the program gets them only inside a procedure that
;; checks that this frame still exists, and is on the calling thread.
;;> The handler that `raise` would call.
(define (current-exception-handler)
  (let ((handlers (%handlers))
        (guards (%guards)))
    (if (and (pair? handlers) (not (memq (%procedure-name (car handlers))
                                         '(%offer-to-guard %forward %end-by-error))))
        (car handlers)
        (lambda (object)
          (unless (or (null? guards) (%inside-guard? guards))
            (%raise-error 'continuation "cannot escape to a call that has returned" '()))
          (%with-handlers handlers (raise-continuable object))))))

;;> (guard (variable clause ...) body ...) The body's value. If that raises an object, the clauses
;;>   see it as in `cond`.
(define-syntax guard
  (syntax-rules ()
    ((_ (variable . clauses) . body)
     (%call-guarded (lambda (variable) (%choose-clause . clauses))
                    (lambda () . body)))))

;; Like `cond`, but yields the chosen body as a thunk, or #f.
(define-syntax %choose-clause
  (syntax-rules (else =>)
    ((_) #f)
    ((_ (else . body)) (lambda () . body))
    ((_ (test => receiver) . clauses)
     (let ((value test))
       (if value (lambda () (receiver value)) (%choose-clause . clauses))))
    ((_ (test) . clauses) (%choose-clause (test => values) . clauses))
    ((_ (test . body) . clauses) (if test (lambda () . body) (%choose-clause . clauses)))))
