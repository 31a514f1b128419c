;;; Reading a date from text.

(define-record-type %date-reader
  (%make-reader who text position parts)
  %reader?
  (who %reader-who)
  (text %reader-text)
  (position %reader-position %set-reader-position!)
  ;; An association list of what has been read, the latest first.
  (parts %reader-parts %set-reader-parts!))

(define (%refuse-text reader expectation)
  (%raise-error (%reader-who reader)
                (format "expected ~a at column ~a of" expectation (+ (%reader-position reader) 1))
                (list (%reader-text reader))))

(define (%advance! reader count)
  (%set-reader-position! reader (+ (%reader-position reader) count)))

;; The next character if it meets the criterion, or #f.
(define (%next-if reader criterion)
  (let ((position (%reader-position reader)) (text (%reader-text reader)))
    (and (< position (string-length text))
         (%meets? criterion (string-ref text position))
         (string-ref text position))))

(define (%take-if! reader criterion)
  (let ((character (%next-if reader criterion)))
    (when character
      (%advance! reader 1))
    character))

;; As the SRFI asks, most directives pass over anything before their first character.
(define (%skip-to! reader criterion)
  (let ((index (string-index (%reader-text reader) criterion (%reader-position reader))))
    (when index
      (%set-reader-position! reader index))
    reader))

(define (%take-number! reader fewest most what)
  (let loop ((count 0) (number 0))
    (let ((digit (and (< count most) (%take-if! reader %ascii-digit?))))
      (cond (digit (loop (+ count 1) (+ (* number 10) (digit-value digit))))
            ((< count fewest) (%refuse-text reader what))
            (else number)))))

(define (%take-small! reader what)
  (%take-number! (%skip-to! reader %ascii-digit?) 1 2 what))

(define (%take-blank-padded! reader what)
  (%take-if! reader #\space)
  (%take-number! reader 1 2 what))

;; A hyphen just after a digit or a letter only separates.
(define (%take-signed! reader most what)
  (let* ((position (%reader-position reader))
         (before (if (> position 0) (string-ref (%reader-text reader) (- position 1)) #\space))
         (separates? (or (char-alphabetic? before) (char-numeric? before)))
         (sign (if (and (not separates?) (%take-if! reader #\-)) -1 1)))
    (* sign (%take-number! (%skip-to! reader %ascii-digit?) 1 most what))))

;; Gives the position of the name in the list. Case does not matter.
(define (%take-name! reader names what)
  (let ((text (%reader-text reader))
        (start (%reader-position (%skip-to! reader char-alphabetic?))))
    (define (is-there? name)
      (let ((end (+ start (string-length name))))
        (and (<= end (string-length text)) (string-ci=? name (substring text start end)))))
    (let ((index (or (list-index is-there? names) (%refuse-text reader what))))
      (%advance! reader (string-length (list-ref names index)))
      index)))

;; Digits beyond the ninth are dropped.
(define (%take-fraction! reader)
  (let* ((start (%reader-position reader))
         (digits (%take-number! reader 1 9 "the fraction of a second"))
         (count (- (%reader-position reader) start)))
    (while (%take-if! reader %ascii-digit?) #t)
    (* digits (expt 10 (- 9 count)))))

;; Z, or a sign and hours, with optional minutes and seconds. Colons may stand between those.
(define (%take-offset! reader)
  (define (take-part!)
    (if (or (%take-if! reader #\:) (%next-if reader %ascii-digit?))
        (let ((part (%take-number! reader 2 2 "two digits of an offset")))
          (%check-part (%reader-who reader) "a part of an offset" part 0 59)
          part)
        0))
  (if (%take-if! reader (cut char-ci=? <> #\z))
      0
      (let* ((sign (cond ((%take-if! reader #\+) 1)
                         ((%take-if! reader #\-) -1)
                         (else (%refuse-text reader "Z or an offset such as +0100"))))
             (hours (%take-number! reader 2 2 "the hours of an offset"))
             (minutes (take-part!)))
        (* sign (+ (* hours 3600) (* minutes 60) (take-part!))))))

(define (%nearest-year two-digits)
  (let ((earliest (- (date-year (current-date 0)) 49)))
    (+ earliest (modulo (- two-digits earliest) 100))))

(define (%note-part! reader part value)
  (%set-reader-parts! reader (cons (cons part value) (%reader-parts reader))))

;; A stamp of RFC 3339 may have a fraction after its seconds, though the template has none.
(define (%take-any-fraction! reader)
  (when (and (pair? (%reader-parts reader))
             (eq? (caar (%reader-parts reader)) 'second)
             (%take-if! reader #\.))
    (%note-part! reader 'nanosecond (%take-fraction! reader))))

(define (%read-directive! reader letter)
  (define (note! part value)
    (%note-part! reader part value))
  (case letter
    ((#\a) (%take-name! reader (map %short %week-days) "a day of the week"))
    ((#\A) (%take-name! reader %week-days "a day of the week"))
    ((#\b #\h) (note! 'month (+ 1 (%take-name! reader (map %short %months) "a month"))))
    ((#\B) (note! 'month (+ 1 (%take-name! reader %months "a month"))))
    ((#\d) (note! 'day (%take-small! reader "a day")))
    ((#\e) (note! 'day (%take-blank-padded! reader "a day")))
    ((#\f) (note! 'second (%take-small! reader "a second"))
           (%take-any-fraction! reader))
    ((#\H #\I) (note! 'hour (%take-small! reader "an hour")))
    ((#\k #\l) (note! 'hour (%take-blank-padded! reader "an hour")))
    ((#\m) (note! 'month (%take-small! reader "a month")))
    ((#\M) (note! 'minute (%take-small! reader "a minute")))
    ((#\N) (note! 'nanosecond (%take-fraction! reader)))
    ((#\p) (note! 'half (%take-name! reader '("AM" "PM") "AM or PM")))
    ((#\s) (note! 'moment (%take-signed! reader 18 "a count of seconds")))
    ((#\S) (note! 'second (%take-small! reader "a second")))
    ((#\y) (note! 'year (%nearest-year (%take-number! reader 2 2 "a year"))))
    ((#\Y #\E) (note! 'year (%take-signed! reader 4 "a year")))
    ((#\z) (%take-any-fraction! reader)
           (note! 'zone (%take-offset! reader)))
    (else (%refuse-directive (%reader-who reader) letter))))

(define (%parts->date who parts usual-zone)
  (define (part name default)
    (cond ((assq name parts) => cdr) (else default)))
  (define (hour-of-day hour half)
    (when half
      (%check-part who "an hour" hour 1 12))
    (if half (+ (remainder hour 12) (* half 12)) hour))
  (let ((zone (part 'zone usual-zone)))
    (if (part 'moment #f)
        (%utc-second->date (part 'moment #f) (part 'nanosecond 0) #f (%zone-of who zone))
        (%checked-date who (part 'nanosecond 0) (part 'second 0) (part 'minute 0)
                       (hour-of-day (part 'hour 0) (part 'half #f))
                       (part 'day 1) (part 'month 1) (part 'year 1970) zone))))

;;> (string->date text template [zone]) The date that all of the text spells, by the template's
;;>   [directives](../dates.md#directives). What is left out is taken from the start of 1970. The
;;>   zone holds if the text has no offset.
(define string->date
  (%lambda/default (text template (zone #f))
    (%expect-string text template)
    (let ((reader (%make-reader (%who) text 0 '())))
      (%walk-template (%who) template
                      (lambda (character)
                        (unless (eqv? character #\.)
                          (%take-any-fraction! reader))
                        (unless (%take-if! reader character)
                          (%refuse-text reader (format "~s" (string character)))))
                      (cut %read-directive! reader <>))
      (%take-any-fraction! reader)
      (when (%next-if reader char?)
        (%refuse-text reader "the end"))
      (%parts->date (%who) (%reader-parts reader) zone))))
