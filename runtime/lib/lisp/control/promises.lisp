;;; Promises. The state of one is a pair, in one of three forms:
;;;
;;;   (value . #f)    it has been forced
;;;   (#f . thunk)    the thunk returns another promise, whose value this one is to have
;;;   (#f . state)    that has happened, and here is the other's state
;;;
;;; A thunk may run more than once: on several threads, or if it forces its own promise. Only the
;;; first run to finish replaces it, so all get the same value.

(define-record-type %promise
  (%make-promise state)
  %promise?
  (state %promise-state %set-promise-state!))

;;> Whether the object is a promise.
(define (promise? object)
  (%promise? object))

(define (%kept-promise value)
  (%make-promise (cons value #f)))

;;> A promise that already has the value.
(define (make-promise value)
  (if (promise? value) value (%kept-promise value)))

;;> (delay-force expression) As `delay`, for an expression that gives a promise. A chain of them
;;>   takes no space.
(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (%make-promise (cons #f (lambda () expression))))))

;;> (delay expression) A promise to evaluate the expression when it is forced.
(define-syntax delay
  (syntax-rules ()
    ((_ expression) (delay-force (%kept-promise expression)))))

(define-inline (%last-state promise)
  (unless (promise? promise)
    (%raise-wrong-type 'force "a promise from delay-force" promise))
  (let follow ((state (%promise-state promise)))
    (let ((next (cdr state)))
      (if (pair? next) (follow next) state))))

;; #f if another run of the thunk has finished first.
(define-inline (%replace-thunk! state thunk next)
  (if (%has-threads?)
      (eq? (%swap-cdr! state thunk next) thunk)
      (and (eq? (cdr state) thunk) (begin (set-cdr! state next) #t))))

;; The states that a chain of `delay-force` leaves behind all lead to one *shortcut*, and that to
;; the newest. So none keeps the others alive, and the chain takes constant space.
;;> The value of the promise, which is computed only once.
(define (force promise)
  (if (promise? promise)
      (let run ((state (%promise-state promise)) (shortcut #f))
        (let ((step (cdr state)))
          (cond ((not step) (car state))
                ((pair? step) (run step shortcut))
                (else
                 (let ((next (%last-state (step))))
                   (cond ((or (eq? next state) (not (%replace-thunk! state step next)))
                          (run state shortcut))
                         ((cdr next)
                          (let ((shortcut (or shortcut (cons #f #f))))
                            (set-cdr! shortcut next)
                            (set-cdr! state shortcut)
                            (run next shortcut)))
                         (else (%set-promise-state! promise next)
                               (car next))))))))
      promise))
