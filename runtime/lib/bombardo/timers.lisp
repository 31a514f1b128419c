;;; Timeouts and intervals. One thread calls their functions in turn, and lives while any is pending.

(define-record-type %timer
  (%make-timer tag period due function)
  %timer?
  (tag %timer-tag)
  ;; In jiffies. The period of a timeout is #f.
  (period %timer-period)
  (due %timer-due %set-timer-due!)
  ;; #f once it is no longer pending.
  (function %timer-function %set-timer-function!))

;;; The timers form a skew heap, with the soonest on top: () or (timer left . right). One that is
;;; cleared stays there until it reaches the top.

(define (%merge-timers one other)
  (cond ((null? one) other)
        ((null? other) one)
        ((< (%timer-due (car other)) (%timer-due (car one))) (%merge-timers other one))
        (else (cons (car one) (cons (%merge-timers (cddr one) other) (cadr one))))))

(define (%each-timer visit heap)
  (unless (null? heap)
    (visit (car heap))
    (%each-timer visit (cadr heap))
    (%each-timer visit (cddr heap))))

(define-record-type %schedule
  (%make-schedule lock sleeper finishers timers served?)
  %schedule?
  (lock %schedule-lock)
  ;; The queues in which the timers' thread waits for a change, and the program for that thread.
  (sleeper %schedule-sleeper)
  (finishers %schedule-finishers)
  (timers %schedule-timers %set-schedule-timers!)
  ;; Whether the thread lives.
  (served? %schedule-served? %set-schedule-served!))

(define %schedule-box (%box #f))

(define (%the-schedule)
  (or (%read-box-in-order %schedule-box)
      (let ((schedule (%make-schedule (%make-lock) (%make-queue) (%make-queue) '() #f)))
        (%swap-box! %schedule-box #f schedule)
        (%the-schedule))))

;;; These run under the schedule's lock.

(define (%add-timer! schedule timer)
  (%set-schedule-timers! schedule (%merge-timers (%schedule-timers schedule) (list timer '()))))

(define (%remove-soonest-timer! schedule)
  (let ((heap (%schedule-timers schedule)))
    (%set-schedule-timers! schedule (%merge-timers (cadr heap) (cddr heap)))))

;; #f if none is pending.
(define (%soonest-timer! schedule)
  (let ((heap (%schedule-timers schedule)))
    (cond ((null? heap) #f)
          ((%timer-function (car heap)) (car heap))
          (else (%remove-soonest-timer! schedule)
                (%soonest-timer! schedule)))))

;; An interval that has fallen behind skips the calls that it has missed.
(define (%take-function! schedule timer)
  (let ((function (%timer-function timer))
        (period (%timer-period timer)))
    (%remove-soonest-timer! schedule)
    (cond (period (%set-timer-due! timer (max (+ (%timer-due timer) period) (current-jiffy)))
                  (%add-timer! schedule timer))
          (else (%set-timer-function! timer #f)))
    function))

;; Waits for the next function to call. #f if none is pending.
(define (%next-function! schedule)
  (let ((timer (%soonest-timer! schedule)))
    (cond ((not timer) #f)
          ((%await (not (eq? (%soonest-timer! schedule) timer))
                   (%schedule-lock schedule) (%schedule-sleeper schedule) (%timer-due timer) #f)
           (%next-function! schedule))
          (else (%take-function! schedule timer)))))

(define (%start-serving! schedule)
  (define (serve)
    (let ((function (%with-lock (%schedule-lock schedule) (%next-function! schedule))))
      (when function
        (function)
        (serve))))
  ;; An error ends a program. In the REPL or a library it ends only this thread, and comes here.
  (define (finish report)
    (when report
      (%print-line 'timer (list report) (current-error-port)))
    (%with-lock (%schedule-lock schedule)
      (%set-schedule-served! schedule #f)
      (if (%soonest-timer! schedule)
          (%start-serving! schedule)
          (%wake-all! (%schedule-finishers schedule)))))
  (%start-thread! (%new-thread 'timers 'pooled #f) 'timers (%parameter-bindings) serve finish)
  (%set-schedule-served! schedule #t))

;;; The built-ins

(define (%wait-for-timers)
  (let* ((schedule (%the-schedule))
         (lock (%schedule-lock schedule)))
    (%with-lock lock
      (%await (not (%schedule-served? schedule)) lock (%schedule-finishers schedule) #f #f))))

(define (%milliseconds->jiffies who delay)
  (let ((milliseconds (%real who delay)))
    (unless (>= milliseconds 0)
      (%raise-wrong-type who "a delay of zero or more milliseconds" delay))
    (exact (ceiling (* (min (/ milliseconds 1000) %longest-wait) (jiffies-per-second))))))

(define (%set-timer who delay function repeats?)
  (let* ((tagged? (and (list? delay) (= (length delay) 2)))
         (jiffies (%milliseconds->jiffies who (if tagged? (cadr delay) delay)))
         (timer (%make-timer (if tagged? (car delay) '()) (and repeats? jiffies)
                             (+ (current-jiffy) jiffies) (%callable who function)))
         (schedule (%the-schedule)))
    (when (%in-macro?)
      (%raise-error who "a macro cannot set a timer" '()))
    (%with-lock (%schedule-lock schedule)
      (unless (%schedule-served? schedule)
        (%set-final-thunk! %wait-for-timers)
        (%start-serving! schedule))
      (%add-timer! schedule timer)
      (%wake-first! (%schedule-sleeper schedule)))
    timer))

;; `which` is a timer, or the tag of any number of them. Gives whether one was still pending.
(define (%clear-timers which of-kind?)
  (define schedule (%the-schedule))
  (define any-cleared? #f)
  (define (clear! timer)
    (when (%timer-function timer)
      (%set-timer-function! timer #f)
      (set! any-cleared? #t)))
  (define (clear-if-tagged! timer)
    (when (and (of-kind? timer) (%same? (%timer-tag timer) which))
      (clear! timer)))
  (%with-lock (%schedule-lock schedule)
    (cond ((%timer? which) (clear! which))
          ((not (null? which)) (%each-timer clear-if-tagged! (%schedule-timers schedule))))
    (%wake-first! (%schedule-sleeper schedule)))
  any-cleared?)

;;> (timeout? value) Whether the value is what `timeoutSet` gives.
(define-lenient (timeout? value) (and (%timer? value) (not (%timer-period value))))
;;> (interval? value) Whether the value is what `intervalSet` gives.
(define-lenient (interval? value) (and (%timer? value) (%timer-period value) #t))

;;> (timeoutSet delay function) Calls the function once after the delay, on the timers' thread, and
;;>   gives the timeout. The delay is in milliseconds, or is a list of a tag and such a number.
(define-lenient (timeoutSet delay function) (%set-timer (%who) delay function #f))
;;> (intervalSet delay function) Calls the function again and again, a delay apart, on the timers'
;;>   thread, and gives the interval. The delay is in milliseconds, or is a list of a tag and such a
;;>   number.
(define-lenient (intervalSet delay function) (%set-timer (%who) delay function #t))

;;> (timeoutClear timeout-or-tag) Stops that timeout, or all with that tag. Gives whether any was
;;>   pending.
(define-lenient (timeoutClear which) (%clear-timers which timeout?))
;;> (intervalClear interval-or-tag) Stops that interval, or all with that tag. Gives whether any was
;;>   pending.
(define-lenient (intervalClear which) (%clear-timers which interval?))

;;> (timeoutTag timeout) The tag that the timeout was set with, or `null`.
(define-lenient (timeoutTag timer)
  (%expect (timeout? timer) "a timeout" timer)
  (%timer-tag timer))

;;> (intervalTag interval) The tag that the interval was set with, or `null`.
(define-lenient (intervalTag timer)
  (%expect (interval? timer) "an interval" timer)
  (%timer-tag timer))
