;;; Time objects, which threads, dates and files share, and the clocks that give them.

;; In nanoseconds.
(define %second 1000000000)

;;> (time? object) Whether the object is a time object.
(define-record-type %time
  (%make-time type nanosecond second)
  time?
  (type %time-type %set-time-type!)
  ;; From zero to just below a second, also if the time is negative.
  (nanosecond %time-nanosecond %set-time-nanosecond!)
  (second %time-second %set-time-second!))

(define (%normal-time type nanosecond second)
  (%make-time type
              (floor-remainder nanosecond %second)
              (+ second (floor-quotient nanosecond %second))))

;; The second of UTC at which TAI became one more second ahead, the latest first. It has been 37
;; seconds ahead since 2017, and began with 10 in 1972.
(define %leap-seconds
  '(1483228800 1435708800 1341100800 1230768000 1136073600 915148800 867715200 820454400 773020800
    741484800 709948800 662688000 631152000 567993600 489024000 425865600 394329600 362793600
    315532800 283996800 252460800 220924800 189302400 157766400 126230400 94694400 78796800
    63072000))

;; `has-passed?` takes such a second, and the lead from then on.
(define (%tai-lead has-passed?)
  (let search ((leaps %leap-seconds) (lead 37))
    (cond ((null? leaps) 0)
          ((has-passed? (car leaps) lead) lead)
          (else (search (cdr leaps) (- lead 1))))))

(define (%utc->tai second)
  (+ second (%tai-lead (lambda (leap lead) (>= second leap)))))

;; The number by which Linux knows the clock.
(define (%clock-of who type)
  (case type
    ((time-utc time-tai) 0)
    ((time-monotonic) 1)
    ((time-process) 2)
    ((time-thread) 3)
    (else (%raise-wrong-type who "the type of a clock, such as time-utc" type))))

;; Monotonic time starts out as TAI, so that it can be shown as a date. This pair is what that adds
;; to the system's clock.
(define %monotonic-origin #f)

(define (%monotonic-time reading)
  (let ((origin (or %monotonic-origin (%exclusively (%fix-monotonic-origin! reading)))))
    (%normal-time 'time-monotonic (+ (cdr reading) (cdr origin)) (+ (car reading) (car origin)))))

(define (%fix-monotonic-origin! reading)
  (unless %monotonic-origin
    (let ((now (%read-clock 0 #f)))
      (set! %monotonic-origin
            (cons (- (%utc->tai (car now)) (car reading)) (- (cdr now) (cdr reading))))))
  %monotonic-origin)

;;> (current-time [type]) The present moment, as a time object. By default its type is `time-utc`.
(define current-time
  (%lambda/default ((type 'time-utc))
    (let ((reading (%read-clock (%clock-of (%who) type) #f)))
      (case type
        ((time-monotonic) (%monotonic-time reading))
        ((time-tai) (%make-time type (cdr reading) (%utc->tai (car reading))))
        (else (%make-time type (cdr reading) (car reading)))))))
