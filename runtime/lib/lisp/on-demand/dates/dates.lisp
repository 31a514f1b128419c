;;; Dates: a day of the calendar and a time of day, at some offset from UTC.

;;> (date? object) Whether the object is a date.
;;> (date-nanosecond date) Its nanoseconds.
;;> (date-second date) Its second, which is 60 in a leap second.
;;> (date-minute date) Its minute.
;;> (date-hour date) Its hour, from 0 to 23.
;;> (date-day date) Its day of the month.
;;> (date-month date) Its month, from 1 to 12.
;;> (date-year date) Its year.
;;> (date-zone-offset date) The seconds by which it is ahead of UTC.
(define-record-type %date
  (%make-date nanosecond second minute hour day month year offset abbreviation)
  date?
  (nanosecond date-nanosecond)
  (second date-second)
  (minute date-minute)
  (hour date-hour)
  (day date-day)
  (month date-month)
  (year date-year)
  (offset date-zone-offset)
  ;; Of its zone, or #f if it was made with a bare offset.
  (abbreviation %date-abbreviation))

(%define-expectation %expect-date date? "a date")

(define (%check-part who part value lowest highest)
  (unless (and (exact-integer? value) (<= lowest value highest))
    (%raise-wrong-type who (format "~a from ~a to ~a" part lowest highest) value)))

(define (%seconds-of second minute hour day month year)
  (+ (* (%day-number year month day) %day-seconds) (* hour 3600) (* minute 60) second))

(define (%checked-date who nanosecond second minute hour day month year zone)
  (unless (exact-integer? year)
    (%raise-wrong-type who "an exact integer as the year" year))
  (%check-part who "a month" month 1 12)
  (%check-part who "a day" day 1 (%month-length year month))
  (%check-part who "an hour" hour 0 23)
  (%check-part who "a minute" minute 0 59)
  (%check-part who "a second" second 0 60)
  (%check-part who "a nanosecond" nanosecond 0 (- %second 1))
  (let ((period (%period-at-local (%zone-of who zone)
                                  (%seconds-of second minute hour day month year))))
    (%make-date nanosecond second minute hour day month year (car period) (cdr period))))

;;> A date. It refuses a day or a time that the calendar does not have.
(define (make-date nanosecond second minute hour day month year zone)
  (%checked-date (%who) nanosecond second minute hour day month year zone))

(define (%date-day-number date)
  (%day-number (date-year date) (date-month date) (date-day date)))

;; A leap second counts as the second after it.
(define (%date->utc-second date)
  (- (%seconds-of (date-second date) (date-minute date) (date-hour date)
                  (date-day date) (date-month date) (date-year date))
     (date-zone-offset date)))

;; With `leap?`, it is the leap second that follows that second.
(define (%utc-second->date second nanosecond leap? zone)
  (let*-values (((period) (zone second))
                ((days seconds) (floor/ (+ second (car period)) %day-seconds))
                ((year month day) (%calendar-day days)))
    (%make-date nanosecond (+ (remainder seconds 60) (if leap? 1 0))
                (remainder (quotient seconds 60) 60) (quotient seconds 3600)
                day month year (car period) (cdr period))))

;;> (current-date [zone]) The present date.
(define current-date
  (%lambda/default ((zone #f))
    (let ((now (current-time)))
      (%utc-second->date (%time-second now) (%time-nanosecond now) #f (%zone-of (%who) zone)))))

;;> Its day of the year, from 1.
(define (date-year-day date)
  (%expect-date date)
  (+ (%days-before-month (date-year date) (date-month date)) (date-day date)))

;;> Its day of the week, from 0 for Sunday.
(define (date-week-day date)
  (%expect-date date)
  (%week-day (%date-day-number date)))

;; How many weeks have started in the year, up to and on that date.
(define (%weeks-started date first-day)
  (quotient (+ (date-year-day date) 6 (- (modulo (- (date-week-day date) first-day) 7))) 7))

;;> Its week of the year, if weeks start on that day. The first whole week is 0, with any days
;;>   before.
(define (date-week-number date first-day)
  (%expect-date date)
  (%check-part (%who) "a day of the week" first-day 0 6)
  (max 0 (- (%weeks-started date first-day) 1)))

;; By ISO 8601, a week belongs to the year that has its Thursday. Gives the week, and that year.
(define (%iso-week date)
  (let* ((thursday (+ (%date-day-number date) 3 (- (modulo (- (date-week-day date) 1) 7))))
         (year (%year-of thursday)))
    (values (+ 1 (quotient (- thursday (%days-before-year year)) 7)) year)))
