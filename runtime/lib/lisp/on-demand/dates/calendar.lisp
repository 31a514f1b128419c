;;; The Gregorian calendar, carried back through a year 0. A *day number* counts from 1970-01-01.

(define %day-seconds 86400)

(define (%leap-year? year)
  (and (zero? (remainder year 4))
       (or (not (zero? (remainder year 100))) (zero? (remainder year 400)))))

(define (%days-before-year year)
  (let ((past (- year 1)))
    (+ (* 365 (- year 1970))
       (floor-quotient past 4) (- (floor-quotient past 100)) (floor-quotient past 400)
       ;; The leap days before 1970.
       -477)))

;; Month 13 gives the length of the year.
(define (%days-before-month year month)
  (+ (vector-ref #(0 31 59 90 120 151 181 212 243 273 304 334 365) (- month 1))
     (if (and (> month 2) (%leap-year? year)) 1 0)))

(define (%month-length year month)
  (- (%days-before-month year (+ month 1)) (%days-before-month year month)))

(define (%day-number year month day)
  (+ (%days-before-year year) (%days-before-month year month) (- day 1)))

;; 400 years have 146,097 days, which gives the year or one next to it.
(define (%year-of day-number)
  (let ((guess (+ 1970 (floor-quotient (* day-number 400) 146097))))
    (cond ((< day-number (%days-before-year guess)) (- guess 1))
          ((>= day-number (%days-before-year (+ guess 1))) (+ guess 1))
          (else guess))))

;; Gives the year, the month and the day.
(define (%calendar-day day-number)
  (let* ((year (%year-of day-number))
         (days (- day-number (%days-before-year year))))
    (let find ((month (+ 1 (quotient days 31))))
      (if (>= days (%days-before-month year (+ month 1)))
          (find (+ month 1))
          (values year month (+ 1 (- days (%days-before-month year month))))))))

;; From 0 for Sunday. The year 1970 began on a Thursday.
(define (%week-day day-number)
  (modulo (+ day-number 4) 7))
