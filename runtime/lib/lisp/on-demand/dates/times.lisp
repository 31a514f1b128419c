;;; Points in time and durations. runtime/lib/lisp/system/clocks.lisp has their record.

;;> `time-utc`: The type of civil time, whose count of seconds leaves out leap seconds.
(define time-utc 'time-utc)
;;> `time-tai`: The type of atomic time, which counts them.
(define time-tai 'time-tai)
;;> `time-monotonic`: The type of a time that never goes back. It starts out as atomic time.
(define time-monotonic 'time-monotonic)
;;> `time-process`: The type of the processor time that the program has used.
(define time-process 'time-process)
;;> `time-thread`: The type of the processor time that this thread has used.
(define time-thread 'time-thread)
;;> `time-duration`: The type of a difference of times.
(define time-duration 'time-duration)

(define (%time-type? object)
  (memq object '(time-utc time-tai time-monotonic time-process time-thread time-duration)))

(%define-expectation %expect-time-type %time-type? "a type of time, such as time-utc")
(%define-expectation %expect-time time? "a time")
(%define-expectation %expect-integer exact-integer? "an exact integer")

(define (%check-time-of-type who time type)
  (unless (and (time? time) (eq? (%time-type time) type))
    (%raise-wrong-type who (format "a time of the type ~a" type) time)))

;;> (time-resolution [type]) The step of that clock, in nanoseconds.
(define time-resolution
  (%lambda/default ((type time-utc))
    (let ((step (%read-clock (%clock-of (%who) type) #t)))
      (+ (* (car step) %second) (cdr step)))))

;;> A time object. Whole seconds among the nanoseconds are carried over.
(define (make-time type nanosecond second)
  (%expect-time-type type)
  (%expect-integer nanosecond second)
  (%normal-time type nanosecond second))

;;> Its type.
(define (time-type time)
  (%expect-time time)
  (%time-type time))

;;> Its whole seconds, rounded down. For UTC they count from the start of 1970.
(define (time-second time)
  (%expect-time time)
  (%time-second time))

;;> Its nanoseconds beyond its seconds, which are never negative.
(define (time-nanosecond time)
  (%expect-time time)
  (%time-nanosecond time))

(define (%overwrite-time! time other)
  (%set-time-type! time (%time-type other))
  (%set-time-nanosecond! time (%time-nanosecond other))
  (%set-time-second! time (%time-second other))
  time)

;;> Changes its type, and converts nothing.
(define (set-time-type! time type)
  (%expect-time time)
  (%expect-time-type type)
  (%set-time-type! time type))

;;> Changes its seconds.
(define (set-time-second! time second)
  (%expect-time time)
  (%expect-integer second)
  (%set-time-second! time second))

;;> Changes its nanoseconds.
(define (set-time-nanosecond! time nanosecond)
  (%expect-time time)
  (%expect-integer nanosecond)
  (%overwrite-time! time (%normal-time (%time-type time) nanosecond (%time-second time)))
  (%unspecified))

;;> A new object for the same time.
(define (copy-time time)
  (%expect-time time)
  (%make-time (%time-type time) (%time-nanosecond time) (%time-second time)))

;;; Arithmetic

(define (%difference who time other)
  (unless (time? time)
    (%raise-wrong-type who "a time" time))
  (%check-time-of-type who other (%time-type time))
  (%normal-time time-duration
                (- (%time-nanosecond time) (%time-nanosecond other))
                (- (%time-second time) (%time-second other))))

;; Negative, zero or positive.
(define (%compare-times who time other)
  (let ((difference (%difference who time other)))
    (if (= (%time-second difference) 0) (%time-nanosecond difference) (%time-second difference))))

;;> Whether two times of one type are the same.
(define (time=? time other) (= (%compare-times (%who) time other) 0))
;;> Whether the first is earlier, or shorter.
(define (time<? time other) (< (%compare-times (%who) time other) 0))
;;> Whether the first is later, or longer.
(define (time>? time other) (> (%compare-times (%who) time other) 0))
;;> Whether the first is not later.
(define (time<=? time other) (<= (%compare-times (%who) time other) 0))
;;> Whether the first is not earlier.
(define (time>=? time other) (>= (%compare-times (%who) time other) 0))

(define (%move-time who time move duration)
  (unless (time? time)
    (%raise-wrong-type who "a time" time))
  (%check-time-of-type who duration time-duration)
  (%normal-time (%time-type time)
                (move (%time-nanosecond time) (%time-nanosecond duration))
                (move (%time-second time) (%time-second duration))))

;;> The duration from the second time to the first.
(define (time-difference time other) (%difference (%who) time other))
;;> The time that much later.
(define (add-duration time duration) (%move-time (%who) time + duration))
;;> The time that much earlier.
(define (subtract-duration time duration) (%move-time (%who) time - duration))

;;> As `time-difference`, in the first object.
(define (time-difference! time other) (%overwrite-time! time (%difference (%who) time other)))
;;> As `add-duration`, in the first object.
(define (add-duration! time duration) (%overwrite-time! time (%move-time (%who) time + duration)))
;;> As `subtract-duration`, in the first object.
(define (subtract-duration! time duration)
  (%overwrite-time! time (%move-time (%who) time - duration)))
