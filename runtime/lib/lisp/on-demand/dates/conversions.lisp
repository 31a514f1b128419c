;;; Conversions between times, dates and Julian days. Monotonic time has the scale of TAI.

;; A leap second counts as the second before it.
(define (%tai->utc second)
  (- second (%tai-lead (lambda (leap lead) (>= second (+ leap lead -1))))))

(define (%utc-second time)
  (if (eq? (%time-type time) time-utc) (%time-second time) (%tai->utc (%time-second time))))

(define (%utc-second->time type second nanosecond)
  (%make-time type nanosecond (if (eq? type time-utc) second (%utc->tai second))))

;;; Between types of time

(define (%convert-time who time from to)
  (%check-time-of-type who time from)
  (if (or (eq? from time-utc) (eq? to time-utc))
      (%utc-second->time to (%utc-second time) (%time-nanosecond time))
      (%make-time to (%time-nanosecond time) (%time-second time))))

(define-syntax %time-converter
  (syntax-rules ()
    ((_ from to) (lambda (time) (%convert-time (%who) time from to)))))

(define-syntax %time-converter!
  (syntax-rules ()
    ((_ from to) (lambda (time) (%overwrite-time! time (%convert-time (%who) time from to))))))

;;> (time-utc->time-tai time) The same moment in atomic time.
(define time-utc->time-tai (%time-converter time-utc time-tai))
;;> (time-utc->time-tai! time) As `time-utc->time-tai`, but it changes the time.
(define time-utc->time-tai! (%time-converter! time-utc time-tai))
;;> (time-utc->time-monotonic time) The same moment in monotonic time.
(define time-utc->time-monotonic (%time-converter time-utc time-monotonic))
;;> (time-utc->time-monotonic! time) As `time-utc->time-monotonic`, but it changes the time.
(define time-utc->time-monotonic! (%time-converter! time-utc time-monotonic))
;;> (time-tai->time-utc time) The same moment in UTC.
(define time-tai->time-utc (%time-converter time-tai time-utc))
;;> (time-tai->time-utc! time) As `time-tai->time-utc`, but it changes the time.
(define time-tai->time-utc! (%time-converter! time-tai time-utc))
;;> (time-tai->time-monotonic time) The same moment in monotonic time.
(define time-tai->time-monotonic (%time-converter time-tai time-monotonic))
;;> (time-tai->time-monotonic! time) As `time-tai->time-monotonic`, but it changes the time.
(define time-tai->time-monotonic! (%time-converter! time-tai time-monotonic))
;;> (time-monotonic->time-utc time) The same moment in UTC.
(define time-monotonic->time-utc (%time-converter time-monotonic time-utc))
;;> (time-monotonic->time-utc! time) As `time-monotonic->time-utc`, but it changes the time.
(define time-monotonic->time-utc! (%time-converter! time-monotonic time-utc))
;;> (time-monotonic->time-tai time) The same moment in atomic time.
(define time-monotonic->time-tai (%time-converter time-monotonic time-tai))
;;> (time-monotonic->time-tai! time) As `time-monotonic->time-tai`, but it changes the time.
(define time-monotonic->time-tai! (%time-converter! time-monotonic time-tai))

;;; Dates

(define (%time->date who time type zone)
  (%check-time-of-type who time type)
  (let ((second (%utc-second time)))
    (%utc-second->date second (%time-nanosecond time)
                       (and (not (eq? type time-utc)) (> (%time-second time) (%utc->tai second)))
                       (%zone-of who zone))))

(define (%date->time who date type)
  (unless (date? date)
    (%raise-wrong-type who "a date" date))
  (if (and (= (date-second date) 60) (not (eq? type time-utc)))
      (%make-time type (date-nanosecond date) (+ (%utc->tai (- (%date->utc-second date) 1)) 1))
      (%utc-second->time type (%date->utc-second date) (date-nanosecond date))))

(define-syntax %date-maker
  (syntax-rules ()
    ((_ type) (%lambda/default (time (zone #f)) (%time->date (%who) time type zone)))))

;;> (time-utc->date time [zone]) The date at that moment.
(define time-utc->date (%date-maker time-utc))
;;> (time-tai->date time [zone]) The date at that moment.
(define time-tai->date (%date-maker time-tai))
;;> (time-monotonic->date time [zone]) The date at that moment.
(define time-monotonic->date (%date-maker time-monotonic))
;;> Its moment in UTC.
(define (date->time-utc date) (%date->time (%who) date time-utc))
;;> Its moment in atomic time.
(define (date->time-tai date) (%date->time (%who) date time-tai))
;;> Its moment in monotonic time.
(define (date->time-monotonic date) (%date->time (%who) date time-monotonic))

;;; Julian days

;; The start of 1970 in each count. A Julian day starts at noon, and a modified one at midnight.
(define %julian-epoch 4881175/2)
(define %modified-epoch 40587)

(define (%time->days who time type epoch)
  (%check-time-of-type who time type)
  (+ epoch (/ (+ (%utc-second time) (/ (%time-nanosecond time) %second)) %day-seconds)))

(define (%days->time who days type epoch)
  (unless (rational? days)
    (%raise-wrong-type who "a finite number of days" days))
  (let-values (((second nanosecond)
                (floor/ (round (* (- (exact days) epoch) %day-seconds %second)) %second)))
    (%utc-second->time type second nanosecond)))

(define-syntax %days-to-date
  (syntax-rules ()
    ((_ epoch)
     (%lambda/default (days (zone #f))
       (%time->date (%who) (%days->time (%who) days time-utc epoch) time-utc zone)))))

;;> The present Julian day, as an exact number.
(define (current-julian-day) (time-utc->julian-day (current-time)))
;;> Its Julian day.
(define (date->julian-day date)
  (%time->days (%who) (%date->time (%who) date time-utc) time-utc %julian-epoch))
;;> (julian-day->date days [zone]) The date of that Julian day.
(define julian-day->date (%days-to-date %julian-epoch))
;;> Its Julian day.
(define (time-utc->julian-day time) (%time->days (%who) time time-utc %julian-epoch))
;;> The moment of that Julian day in UTC.
(define (julian-day->time-utc days) (%days->time (%who) days time-utc %julian-epoch))
;;> Its Julian day.
(define (time-tai->julian-day time) (%time->days (%who) time time-tai %julian-epoch))
;;> The moment of that Julian day in atomic time.
(define (julian-day->time-tai days) (%days->time (%who) days time-tai %julian-epoch))
;;> Its Julian day.
(define (time-monotonic->julian-day time) (%time->days (%who) time time-monotonic %julian-epoch))
;;> The moment of that Julian day in monotonic time.
(define (julian-day->time-monotonic days) (%days->time (%who) days time-monotonic %julian-epoch))

;;> The present modified Julian day, as an exact number.
(define (current-modified-julian-day) (time-utc->modified-julian-day (current-time)))
;;> Its modified Julian day.
(define (date->modified-julian-day date)
  (%time->days (%who) (%date->time (%who) date time-utc) time-utc %modified-epoch))
;;> (modified-julian-day->date days [zone]) The date of that modified Julian day.
(define modified-julian-day->date (%days-to-date %modified-epoch))
;;> Its modified Julian day.
(define (time-utc->modified-julian-day time) (%time->days (%who) time time-utc %modified-epoch))
;;> The moment of that modified Julian day in UTC.
(define (modified-julian-day->time-utc days) (%days->time (%who) days time-utc %modified-epoch))
;;> Its modified Julian day.
(define (time-tai->modified-julian-day time) (%time->days (%who) time time-tai %modified-epoch))
;;> The moment of that modified Julian day in atomic time.
(define (modified-julian-day->time-tai days) (%days->time (%who) days time-tai %modified-epoch))
;;> Its modified Julian day.
(define (time-monotonic->modified-julian-day time)
  (%time->days (%who) time time-monotonic %modified-epoch))
;;> The moment of that modified Julian day in monotonic time.
(define (modified-julian-day->time-monotonic days)
  (%days->time (%who) days time-monotonic %modified-epoch))
