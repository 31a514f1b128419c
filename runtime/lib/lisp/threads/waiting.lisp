;;; Time-outs, and the queues in which threads wait. Each queue is guarded by the lock of the object
;;; that has it. No error may be raised under a lock until that object is whole again.

;;; Time

;;> Its seconds since the start of 1970.
(define (time->seconds time)
  (%expect (time? time) "a time" time)
  (if (eq? (%time-nanosecond time) 0)
      (%time-second time)
      (+ (%time-second time) (/ (%time-nanosecond time) 1e9))))

;;> The time object for those seconds since the start of 1970.
(define (seconds->time seconds)
  (%expect (%seconds? seconds) "a number of seconds" seconds)
  (let* ((finite (cond ((finite? seconds) seconds) ((< seconds 0) -1e18) (else 1e18)))
         (whole (floor finite)))
    (%normal-time 'time-utc (exact (round (* (- finite whole) %second))) (exact whole))))

(define (%seconds? object)
  (and (real? object) (not (nan? object))))

;; Thirty years, whose jiffies still fit a fixnum.
(define %longest-wait 1e9)

(define (%seconds-until time)
  (if (eq? (%time-type time) 'time-duration)
      (time->seconds time)
      (- (time->seconds time) (time->seconds (current-time (%time-type time))))))

;; The jiffies until a time-out ends, or #f if there is none.
(define (%timeout->jiffies who timeout)
  (and timeout
       (let ((seconds (cond ((time? timeout) (%seconds-until timeout))
                            ((%seconds? timeout) timeout)
                            (else
                             (%raise-wrong-type who "a time or a number of seconds" timeout)))))
         (exact (ceiling (* (max 0 (min seconds %longest-wait)) (jiffies-per-second)))))))

;; The jiffy at which it ends, or #f.
(define (%deadline-of who timeout)
  (and timeout (+ (current-jiffy) (%timeout->jiffies who timeout))))

(define (%has-come? deadline)
  (and deadline (>= (current-jiffy) deadline)))

;;; Queues. Each is a ring of waiters, one of which stands for no thread.

(define-record-type %waiter
  (%make-waiter handle previous next)
  %waiter?
  (handle %waiter-handle)
  (previous %waiter-previous %set-waiter-previous!)
  (next %waiter-next %set-waiter-next!))

(define (%make-queue)
  (let ((queue (%make-waiter 0 #f #f)))
    (%link-waiters! queue queue)
    queue))

(define (%link-waiters! earlier later)
  (%set-waiter-next! earlier later)
  (%set-waiter-previous! later earlier))

(define (%queue-empty? queue)
  (eq? (%waiter-next queue) queue))

(define (%enqueue! queue)
  (let ((waiter (%make-waiter (%own-handle) #f #f)))
    (%link-waiters! (%waiter-previous queue) waiter)
    (%link-waiters! waiter queue)
    waiter))

(define (%woken? waiter)
  (not (%waiter-next waiter)))

(define (%dequeue! waiter)
  (%link-waiters! (%waiter-previous waiter) (%waiter-next waiter))
  (%set-waiter-previous! waiter #f)
  (%set-waiter-next! waiter #f))

(define (%wake-first! queue)
  (unless (%queue-empty? queue)
    (let ((waiter (%waiter-next queue)))
      (%dequeue! waiter)
      (%wake! (%waiter-handle waiter)))))

(define (%wake-all! queue)
  (unless (%queue-empty? queue)
    (%wake-first! queue)
    (%wake-all! queue)))

;;; Waiting

;; The body gives one value, and leaves only by returning or by an error.
(define-syntax %with-lock
  (syntax-rules ()
    ((_ lock . body)
     (begin (%lock! lock)
            (let ((result (let () . body)))
              (%unlock!)
              result)))))

;; The same with one lock for the whole program, which costs nothing until there are threads.
(define-syntax %exclusively
  (syntax-rules ()
    ((_ . body)
     (let* ((held-before (if (%has-threads?) (%begin-exclusive!) #f))
            (result (let () . body)))
       (if (%has-threads?) (%end-exclusive! held-before) #f)
       result))))

;; Under `lock`. Waits for the waiter's turn, and leaves the queue. #f if the deadline came first.
;; It also returns #t, with no turn, after it has let a signal handler run.
(define (%wait-for-turn lock queue waiter deadline who)
  (cond ((%woken? waiter) #t)
        ((%has-come? deadline)
         (%dequeue! waiter)
         #f)
        ((%wait! deadline who)
         (%wait-for-turn lock queue waiter deadline who))
        (else
         ;; This thread may not come back, and its turn must not be lost.
         (if (%woken? waiter) (%wake-first! queue) (%dequeue! waiter))
         (%unlock!)
         (%attend!)
         (%lock! lock)
         #t)))

;; Under `lock`. Waits in the queue until the condition holds. #f if the deadline came first.
(define-syntax %await
  (syntax-rules ()
    ((_ condition lock queue deadline who)
     (let retry ()
       (cond (condition #t)
             ((%has-come? deadline) #f)
             (else (%wait-for-turn lock queue (%enqueue! queue) deadline who)
                   (retry)))))))

;;> Waits for that many seconds, or until that time.
(define (thread-sleep! timeout)
  (%expect timeout "a time or a number of seconds" timeout)
  (let ((deadline (%deadline-of (%who) timeout))
        (lock (%make-lock))
        (queue (%make-queue)))
    (%with-lock lock (%await #f lock queue deadline (%who)))
    (%unspecified)))

;;> Lets another thread run.
(define (thread-yield!)
  (%yield!))
