;;; Continuations and `dynamic-wind`.
;;;
;;; (%winds) lists the calls of `dynamic-wind` in progress, innermost first. Two such lists share
;;; the tail for the calls that they have in common, so a jump leaves and enters only the others.

(define-record-type %wind
  (%make-wind before after handlers depth)
  %wind?
  (before %wind-before)
  (after %wind-after)
  (handlers %wind-handlers)
  (depth %wind-depth))

(define (%winds-depth winds)
  (if (pair? winds) (%wind-depth (car winds)) 0))

;;> Calls the thunk, with `before` whenever control enters it and `after` whenever control leaves.
(define (dynamic-wind before thunk after)
  (%expect-procedure before)
  (%expect-procedure thunk)
  (%expect-procedure after)
  (before)
  (let* ((outer (%winds))
         (wind (%make-wind before after (%handlers) (%fx+ (%winds-depth outer) 1))))
    (%set-winds! (cons wind outer))
    (let ((result (thunk)))
      (%set-winds! outer)
      (%apply-values (case-lambda
                       ((value) (after) value)
                       (several (after) (%apply values several)))
                     result))))

;; Runs the `after` and `before` thunks that lie between the current winds and `target`.
(define (%rewind! target)
  (let ((handlers (%handlers)))
    (let travel ((from (%winds)) (to target))
      (cond ((eq? from to))
            ((%> (%winds-depth from) (%winds-depth to))
             (%cross-wind from (%wind-after (car from)))
             (travel (cdr from) to))
            (else
             (travel from (cdr to))
             (%cross-wind to (%wind-before (car to)))
             (%set-winds! to))))
    (%set-handlers! handlers)))

;; Calls a thunk of the first wind in the dynamic state of its `dynamic-wind` call.
(define (%cross-wind winds thunk)
  (%set-winds! (cdr winds))
  (%set-handlers! (%wind-handlers (car winds)))
  (%with-guards (cons #t (%guards)) (thunk)))

;; (%guards) has a pair for each `guard` whose frame exists, and for each thunk that %cross-wind is
;; running. Its car tells whether such a thunk runs at all. Only then can a handler be that of a
;; guard without a frame, since the thunk runs before a jump has brought the frames back.
(define-syntax %with-guards
  (syntax-rules ()
    ((_ guards expression)
     (let ((outer (%guards)))
       (%set-guards! guards)
       (let ((result expression))
         (%set-guards! outer)
         result)))))

(define-inline (%crossing-wind?)
  (and (pair? (%guards)) (car (%guards))))

(define (%inside-guard? guard)
  (let search ((guards (%guards)))
    (and (pair? guards) (or (eq? guards guard) (search (cdr guards))))))

(define (%has-frame? guard)
  (or (not (%crossing-wind?)) (%inside-guard? guard)))

;; The optimiser makes %call/cc a mere escape when the continuation is only ever an operand of
;; %resume and %continuation-winds, so it must not be passed to any procedure here.
(define-syntax %continue
  (syntax-rules ()
    ((_ continuation result)
     (let ((winds (%continuation-winds continuation)))
       (if (not (eq? winds (%winds)))
           (%rewind! winds))
       (%resume continuation result)))))

;;> Calls the receiver with a procedure that returns from this call, as often as it is called.
(define-inline (call-with-current-continuation receiver)
  (%call/cc
   (lambda (captured)
     (let ((continuation (case-lambda
                           ((value) (%continue captured value))
                           (several (%continue captured (%apply values several))))))
       (receiver continuation)))))

;;> (call/cc receiver) The same as `call-with-current-continuation`.
(define call/cc call-with-current-continuation)
