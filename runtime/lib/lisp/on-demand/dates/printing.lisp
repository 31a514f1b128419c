;;; Dates as text, with English names.

(define %week-days '("Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"))
(define %months
  '("January" "February" "March" "April" "May" "June" "July" "August" "September" "October"
    "November" "December"))

(define (%short name)
  (substring name 0 3))

;; The directives that stand for several others. ~E is the year in at least four digits.
(define (%composite-template letter)
  (case letter
    ((#\c) "~a ~b ~d ~H:~M:~S~z ~Y")
    ((#\D #\x) "~m/~d/~y")
    ((#\r) "~I:~M:~S ~p")
    ((#\T #\X #\3) "~H:~M:~S")
    ((#\1) "~E-~m-~d")
    ((#\2) "~3~z")
    ((#\4) "~5~z")
    ((#\5) "~1T~3")
    (else #f)))

;; Calls `literal` with each plain character of the template, and `directive` with each letter.
(define (%walk-template who template literal directive)
  (let loop ((index 0))
    (when (< index (string-length template))
      (cond ((not (eqv? (string-ref template index) #\~))
             (literal (string-ref template index))
             (loop (+ index 1)))
            ((= (+ index 1) (string-length template))
             (%raise-error who "the template ends in a tilde:" (list template)))
            (else
             (let ((letter (string-ref template (+ index 1))))
               (cond ((assv letter '((#\~ . #\~) (#\n . #\newline) (#\t . #\tab)))
                      => (lambda (entry) (literal (cdr entry))))
                     ((%composite-template letter) => (cut %walk-template who <> literal directive))
                     (else (directive letter))))
             (loop (+ index 2)))))))

(define (%refuse-directive who letter)
  (%raise-error who "unknown directive" (list (string #\~ letter))))

(define (%padded number width filler)
  (let ((digits (number->string number)))
    (string-append (make-string (max 0 (- width (string-length digits))) filler) digits)))

(define (%two-digits number)
  (%padded number 2 #\0))

;; Seconds show only in the few old zones that have them.
(define (%offset-text offset)
  (let ((size (abs offset)))
    (if (= offset 0)
        "Z"
        (string-append (if (< offset 0) "-" "+")
                       (%two-digits (quotient size 3600))
                       (%two-digits (remainder (quotient size 60) 60))
                       (if (zero? (remainder size 60)) "" (%two-digits (remainder size 60)))))))

(define (%fraction-text nanosecond)
  (if (= nanosecond 0) "0" (string-trim-right (%padded nanosecond 9 #\0) #\0)))

(define (%clock-hour date)
  (+ 1 (modulo (- (date-hour date) 1) 12)))

(define (%directive-text who date letter)
  (case letter
    ((#\a) (%short (list-ref %week-days (date-week-day date))))
    ((#\A) (list-ref %week-days (date-week-day date)))
    ((#\b #\h) (%short (list-ref %months (- (date-month date) 1))))
    ((#\B) (list-ref %months (- (date-month date) 1)))
    ((#\d) (%two-digits (date-day date)))
    ((#\e) (%padded (date-day date) 2 #\space))
    ((#\E)
     (string-append (if (< (date-year date) 0) "-" "") (%padded (abs (date-year date)) 4 #\0)))
    ((#\f) (format "~a.~a" (date-second date) (%fraction-text (date-nanosecond date))))
    ((#\G) (let-values (((week year) (%iso-week date))) (number->string year)))
    ((#\H) (%two-digits (date-hour date)))
    ((#\I) (%two-digits (%clock-hour date)))
    ((#\j) (%padded (date-year-day date) 3 #\0))
    ((#\k) (%padded (date-hour date) 2 #\space))
    ((#\l) (%padded (%clock-hour date) 2 #\space))
    ((#\m) (%two-digits (date-month date)))
    ((#\M) (%two-digits (date-minute date)))
    ((#\N) (%padded (date-nanosecond date) 9 #\0))
    ((#\p) (if (< (date-hour date) 12) "AM" "PM"))
    ((#\s) (number->string (%date->utc-second date)))
    ((#\S) (%two-digits (date-second date)))
    ((#\U) (%two-digits (%weeks-started date 0)))
    ((#\V) (let-values (((week year) (%iso-week date))) (%two-digits week)))
    ((#\w) (number->string (date-week-day date)))
    ((#\W) (%two-digits (%weeks-started date 1)))
    ((#\y) (%two-digits (modulo (date-year date) 100)))
    ((#\Y) (number->string (date-year date)))
    ((#\z) (%offset-text (date-zone-offset date)))
    ((#\Z) (or (%date-abbreviation date) (%offset-text (date-zone-offset date))))
    (else (%refuse-directive who letter))))

;;> (date->string date [template]) The template, by default `"~c"`, with each
;;>   [directive](../dates.md#directives) filled in.
(define date->string
  (%lambda/default (date (template "~c"))
    (%expect-date date)
    (%expect-string template)
    (let ((pieces '()))
      (define (add! text)
        (set! pieces (cons text pieces)))
      (%walk-template (%who) template
                      (lambda (character) (add! (string character)))
                      (lambda (letter) (add! (%directive-text (%who) date letter))))
      (string-join (reverse pieces) ""))))
