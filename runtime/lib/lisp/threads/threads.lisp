;;; The threads of SRFI 18.

(define-record-type %thread
  (%make-thread-record name specific lock joiners state work handle outcome ending watched)
  %thread?
  (name %thread-name)
  (specific %thread-specific %set-thread-specific!)
  ;; Guards the rest. Whoever holds it takes no other lock.
  (lock %thread-lock)
  (joiners %thread-joiners)
  ;; new, running or ended; or else main, foreign or pooled, for a thread that never ends.
  (state %thread-state %set-thread-state!)
  ;; Until it starts: its thunk, and the bindings of its parameters.
  (work %thread-work %set-thread-work!)
  (handle %thread-handle %set-thread-handle!)
  ;; The list of its results, a %thread-failure, or #f if it was terminated. The thread itself sets
  ;; the first of these two, which becomes the second when it ends.
  (outcome %thread-outcome %set-thread-outcome!)
  (ending %thread-ending %set-thread-ending!)
  ;; Thunks that wake those who wait for the mutexes that it owns.
  (watched %thread-watched %set-thread-watched!))

(define-record-type %thread-failure
  (%make-thread-failure reason report number)
  %thread-failure?
  (reason %failure-reason)
  (report %failure-report)
  ;; For %drop-report!, until a join has passed the failure on.
  (number %failure-number %set-failure-number!))

(define (%new-thread name state work)
  (%make-thread-record name (%unspecified) (%make-lock) (%make-queue) state work 0 #f #f '()))

(define-syntax %expect-thread
  (syntax-rules ()
    ((_ thread) (%expect (%thread? thread) "a thread" thread))))

;;> Whether the object is a thread.
(define (thread? object)
  (%thread? object))

;;> (make-thread thunk [name]) A thread that will call the thunk, once it is started.
(define make-thread
  (%lambda/default (thunk (name (%unspecified)))
    (%expect-procedure thunk)
    (%new-thread name 'new (cons thunk (%parameter-bindings)))))

;;> The thread that calls it.
(define (current-thread)
  (or (%own-record)
      (let* ((kind (if (%foreign-thread?) 'foreign 'main))
             (thread (%new-thread kind kind #f)))
        (%set-own-record! thread)
        thread)))

;;> The name that it was made with.
(define (thread-name thread)
  (%expect-thread thread)
  (%thread-name thread))

;;> The object that the program has stored in it.
(define (thread-specific thread)
  (%expect-thread thread)
  (%thread-specific thread))

;;> Stores an object in it.
(define (thread-specific-set! thread object)
  (%expect-thread thread)
  (%set-thread-specific! thread object))

(define (%thread-ended? thread)
  (eq? (%thread-state thread) 'ended))

;;; Starting and ending

;;> Starts the thread, and returns it.
(define (thread-start! thread)
  (%expect-thread thread)
  (%with-lock (%thread-lock thread)
    (%expect (eq? (%thread-state thread) 'new) "a thread that has not started or ended" thread)
    (%set-thread-handle! thread (%launch thread (%thread-work thread)))
    (%set-thread-state! thread 'running))
  thread)

(define (%launch thread work)
  (define (body)
    (%set-handlers! (list %end-by-error))
    (%set-thread-outcome! thread (call-with-values (%take-thunk! thread) list)))
  (define (finish report)
    (%finish-thread! thread (if report (%failure-from-report report) (%thread-outcome thread))))
  (%start-thread! thread (%thread-name thread) (cdr work) body finish))

;; A new thread's handler. `current-exception-handler` may carry it to any other.
(define (%end-by-error object)
  (let ((thread (current-thread)))
    (when (memq (%thread-state thread) '(main foreign pooled))
      (%with-handlers '() (raise object)))
    (%set-thread-outcome! thread (%make-thread-failure object (%report-of-raised object) #f))
    (%end-thread!)))

;; The record lets go of it, so that the thread keeps only what it still needs.
(define (%take-thunk! thread)
  (%with-lock (%thread-lock thread)
    (let ((work (%thread-work thread)))
      (%set-thread-work! thread #f)
      (if work (car work) values))))

;; For what no handler sees, such as an overflow of the stack, where that does not end the process.
(define (%failure-from-report report)
  (%make-thread-failure (%make-error 'error report '() 0) report #f))

;; Only its first call for a thread counts.
(define (%finish-thread! thread ending)
  (%for-each (wake (%with-lock (%thread-lock thread) (%record-ending! thread ending)))
    (wake)))

;; Under the thread's lock. Gives the thunks that it watched.
(define (%record-ending! thread ending)
  (let ((watched (%thread-watched thread)))
    (unless (%thread-ended? thread)
      (when (%thread-failure? ending)
        (%set-failure-number! ending (%keep-report! (%failure-report ending))))
      (%set-thread-ending! thread ending)
      (%set-thread-work! thread #f)
      (%set-thread-watched! thread '())
      (%set-thread-state! thread 'ended)
      (%wake-all! (%thread-joiners thread)))
    watched))

;;> Ends the thread at once.
(define (thread-terminate! thread)
  (%expect-thread thread)
  (case (%thread-state thread)
    ((main) (%exit 0))
    ((foreign pooled) (%expect #f "a thread that the program has made" thread))
    (else (when (eq? thread (%own-record))
            (%end-thread!))
          (%for-each (wake (%with-lock (%thread-lock thread) (%stop-thread! thread)))
            (wake)))))

;; A thread in C or in a system call may stay there for ever. It counts as ended at once, and really
;; ends when that call returns.
(define (%stop-thread! thread)
  (define (stopped?)
    (or (not (eq? (%thread-state thread) 'running))
        (%away? (%thread-handle thread))))
  (when (eq? (%thread-state thread) 'running)
    (%request-end! (%thread-handle thread)))
  (let retry ()
    (let ((deadline (%deadline-of #f 0.001)))
      (if (%await (stopped?) (%thread-lock thread) (%thread-joiners thread) deadline #f)
          (%record-ending! thread #f)
          (retry)))))

;;; Joining

;;> (thread-join! thread [timeout [default]]) Waits for the thread to end, and gives its result.
(define thread-join!
  (case-lambda
    ((thread) (%join thread #f #f))
    ((thread timeout) (%join thread timeout #f))
    ((thread timeout value) (%join thread timeout (list value)))))

(define (%join thread timeout otherwise)
  (unless (%thread? thread)
    (%raise-wrong-type 'thread-join! "a thread" thread))
  (let ((deadline (%deadline-of 'thread-join! timeout))
        (lock (%thread-lock thread)))
    (cond ((%with-lock lock
             (%await (%thread-ended? thread) lock (%thread-joiners thread) deadline 'thread-join!))
           (%deliver-ending thread (%thread-ending thread)))
          (otherwise (car otherwise))
          (else (%raise-from-join "the time-out has ended" '() %join-timeout-category)))))

(define (%deliver-ending thread ending)
  (cond ((%thread-failure? ending)
         (%with-lock (%thread-lock thread)
           (when (%failure-number ending)
             (%drop-report! (%failure-number ending))
             (%set-failure-number! ending #f)))
         (%raise-from-join (%describe-failure ending) (list (%failure-reason ending))
                           %uncaught-category))
        (ending (%apply values ending))
        (else (%raise-from-join "the thread was terminated" '() %terminated-category))))

(define (%describe-failure failure)
  (string-join (cons "an uncaught error has ended the thread:"
                     (string-split (%failure-report failure) #\newline))
               "\n  | "))

(define (%raise-from-join message irritants category)
  (raise-continuable (%make-error 'thread-join! message irritants category)))

;;> Whether it was raised because `thread-join!` ran out of time.
(define (join-timeout-exception? object)
  (%error-of-category? object %join-timeout-category))

;;> Whether it was raised because the joined thread had been terminated.
(define (terminated-thread-exception? object)
  (%error-of-category? object %terminated-category))

;;> Whether it was raised because the joined thread ended in an error.
(define (uncaught-exception? object)
  (%error-of-category? object %uncaught-category))

;;> The object that the joined thread raised.
(define (uncaught-exception-reason exception)
  (%expect (uncaught-exception? exception) "an uncaught-exception object" exception)
  (car (error-object-irritants exception)))
