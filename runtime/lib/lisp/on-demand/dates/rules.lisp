;;; The rules of POSIX for a time zone, as in CET-1CEST,M3.5.0,M10.5.0/3. The variable TZ may hold
;;; one, and a zone's file ends with the one that holds after its last listed change.
;;;
;;; A *period* is a pair of an offset, in seconds east, and its abbreviation. A *zone* is a
;;; procedure from a second of UTC to its period.

;; Each reader takes a string port, and gives #f if the text does not fit.

(define (%skip-if character port)
  (and (eqv? (peek-char port) character) (read-char port)))

(define (%read-while accept? port)
  (let loop ((characters '()))
    (if (and (char? (peek-char port)) (accept? (peek-char port)))
        (loop (cons (read-char port) characters))
        (list->string (reverse characters)))))

(define (%ascii-digit? character)
  (char<=? #\0 character #\9))

(define (%read-natural port)
  (string->number (%read-while %ascii-digit? port)))

(define (%read-abbreviation port)
  (let ((name (if (%skip-if #\< port)
                  (let ((inside (%read-while (lambda (character) (not (eqv? character #\>))) port)))
                    (and (%skip-if #\> port) inside))
                  (%read-while char-alphabetic? port))))
    (and name (>= (string-length name) 3) name)))

;; [+|-]hours[:minutes[:seconds]], as seconds.
(define (%read-span port)
  (define (read-part)
    (if (%skip-if #\: port) (%read-natural port) 0))
  (and-let* ((sign (cond ((%skip-if #\- port) -1) (else (%skip-if #\+ port) 1)))
             (hours (%read-natural port))
             (minutes (read-part))
             (seconds (read-part)))
    (* sign (+ (* 3600 hours) (* 60 minutes) seconds))))

;; The fifth week stands for the last.
(define (%nth-week-day year month week week-day)
  (let* ((first (%day-number year month 1))
         (days (+ (modulo (- week-day (%week-day first)) 7) (* 7 (- week 1)))))
    (+ first (if (< days (%month-length year month)) days (- days 7)))))

;; A procedure from a year to a day number. After J, a day of the year never counts February 29.
(define (%read-day-rule port)
  (cond ((%skip-if #\M port)
         (and-let* ((month (%read-natural port))
                    ((<= 1 month 12))
                    (week (and (%skip-if #\. port) (%read-natural port)))
                    (week-day (and (%skip-if #\. port) (%read-natural port))))
           (cut %nth-week-day <> month week week-day)))
        ((%skip-if #\J port)
         (and-let* ((day (%read-natural port)))
           (lambda (year)
             (if (< day 60) (%day-number year 1 day) (%day-number year 3 (- day 59))))))
        (else (and-let* ((day (%read-natural port)))
                (cut %day-number <> 1 (+ day 1))))))

;; A procedure from a year to the second of UTC at which that period ends in it.
(define (%read-change period port)
  (and-let* (((%skip-if #\, port))
             (day-in (%read-day-rule port))
             (time (if (%skip-if #\/ port) (%read-span port) 7200)))
    (lambda (year) (+ (* (day-in year) %day-seconds) time (- (car period))))))

;; South of the equator, summer time ends in a year before it starts.
(define (%seasonal-zone standard summer start-in end-in)
  (lambda (second)
    (let* ((year (%year-of (floor-quotient (+ second (car standard)) %day-seconds)))
           (start (start-in year))
           (end (end-in year)))
      (if (if (< start end) (<= start second (- end 1)) (not (<= end second (- start 1))))
          summer
          standard))))

;; Without dates, those of the United States hold, as in the C library.
(define (%read-summer standard port)
  (and-let* ((name (%read-abbreviation port))
             (west (if (memv (peek-char port) (list #\, (eof-object)))
                       (- (+ (car standard) 3600))
                       (%read-span port)))
             (summer (cons (- west) name))
             (dates (if (eof-object? (peek-char port)) (open-input-string ",M3.2.0,M11.1.0") port))
             (start-in (%read-change standard dates))
             (end-in (%read-change summer dates))
             ((eof-object? (peek-char dates))))
    (%seasonal-zone standard summer start-in end-in)))

;; A rule gives offsets to the west.
(define (%rule->zone text)
  (and-let* ((port (open-input-string text))
             (name (%read-abbreviation port))
             (west (%read-span port))
             (standard (cons (- west) name)))
    (if (eof-object? (peek-char port))
        (lambda (second) standard)
        (%read-summer standard port))))
