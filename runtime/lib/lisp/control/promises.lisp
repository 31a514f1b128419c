;;; Promises. The state of one is (#t . value), or (#f . thunk) with a thunk that returns another
;;; promise. Forcing makes the two share a state, so a chain of `delay-force` takes constant space.

(define-record-type %promise
  (%make-promise state)
  %promise?
  (state %promise-state %set-promise-state!))

(define (promise? object)
  (%promise? object))

(define (%kept-promise value)
  (%make-promise (cons #t value)))

(define (make-promise value)
  (if (promise? value) value (%kept-promise value)))

(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (%make-promise (cons #f (lambda () expression))))))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (delay-force (%kept-promise expression)))))

(define (force promise)
  (cond ((not (promise? promise)) promise)
        ((car (%promise-state promise)) (cdr (%promise-state promise)))
        (else
         (let* ((next ((cdr (%promise-state promise))))
                (state (%promise-state promise)))
           (%expect (promise? next) "a promise from delay-force" next)
           ;; The thunk may have forced this very promise, and then the first value stands.
           (unless (car state)
             (set-car! state (car (%promise-state next)))
             (set-cdr! state (cdr (%promise-state next)))
             (%set-promise-state! next state))
           (force promise)))))
