;;; Promises. The state of one is (#f . value), or (thunk . %unforced) with a thunk that returns
;;; another promise. Forcing makes the two share a state, so a chain of `delay-force` takes constant
;;; space. Several threads may run the thunk, and all get the value that came first.

(define %unforced (list 'unforced))

(define-record-type %promise
  (%make-promise state)
  %promise?
  (state %promise-state %set-promise-state!))

(define (promise? object)
  (%promise? object))

(define (%kept-promise value)
  (%make-promise (cons #f value)))

(define (make-promise value)
  (if (promise? value) value (%kept-promise value)))

(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (%make-promise (cons (lambda () expression) %unforced)))))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (delay-force (%kept-promise expression)))))

(define (force promise)
  (if (promise? promise)
      (let* ((state (%promise-state promise))
             (value (cdr state)))
        (if (eq? value %unforced)
            (let ((thunk (car state)))
              ;; There is none if another thread has just finished.
              (when thunk
                (%follow-promise! promise (thunk)))
              (force promise))
            value))
      promise))

(define-inline (%follow-promise! promise next)
  (unless (promise? next)
    (%raise-wrong-type 'force "a promise from delay-force" next))
  (let* ((state (%promise-state promise))
         (thunk (car (%promise-state next)))
         (value (cdr (%promise-state next))))
    ;; The thunk may have forced this very promise, and then the first value stands.
    (cond ((not (eq? (cdr state) %unforced)))
          ((not (eq? value %unforced))
           (if (%has-threads?)
               (%swap-cdr! state %unforced value)
               (set-cdr! state value))
           (set-car! state #f))
          (thunk
           (set-car! state thunk)
           (%set-promise-state! next state))
          (else
           (set-car! state (lambda () next))))))
