; RUN: %check-suite
(include "../Inputs/failures.scm")

(define (at second zone)
  (time-utc->date (make-time time-utc 0 second) zone))

(define (shown date)
  (date->string date "~4 ~Z"))

(define (parts time)
  (list (time-type time) (time-second time) (time-nanosecond time)))

(test-begin "dates")

(test-group "times"
  (let ((early (make-time time-utc 700000000 1))
        (late (make-time time-utc 200000000 3)))
    (test-equal '(time-duration 1 500000000) (parts (time-difference late early)))
    (test-equal '(time-duration -2 500000000) (parts (time-difference early late)))
    (test-assert (time=? late (add-duration early (time-difference late early))))
    (test-assert (time=? early (subtract-duration! (copy-time late) (time-difference late early))))
    (test-equal '(#t #t #f #f #f)
                (map (lambda (test) (test early late)) (list time<? time<=? time=? time>? time>=?)))
    (set-time-nanosecond! early 2000000001)
    (test-equal '(time-utc 3 1) (parts early))
    (test-error (time<? early (make-time time-tai 0 0))))
  (test-equal 1.5 (time->seconds (make-time time-utc 500000000 1)))
  (test-equal '(time-utc -1 750000000) (parts (seconds->time -0.25)))
  (let ((steady (time-monotonic->time-utc (current-time time-monotonic))))
    (test-assert (< (abs (time-second (time-difference steady (current-time)))) 60)))
  (test-equal time-thread (time-type (current-time time-thread)))
  (test-assert (> (time-resolution time-process) 0)))

(test-group "leap seconds"
  (test-equal '(0 10 31 32 37)
              (map (lambda (second)
                     (- (time-second (time-utc->time-tai (make-time time-utc 0 second))) second))
                   '(0 63072000 915148799 915148800 1800000000)))
  (let ((dates (map (lambda (second) (time-tai->date (make-time time-tai 0 second) 0))
                    (iota 3 1483228835))))
    (test-equal '("23:59:59" "23:59:60" "00:00:00") (map (cut date->string <> "~T") dates))
    (test-equal (iota 3 1483228835)
                (map (lambda (date) (time-second (date->time-tai date))) dates))))

(test-group "the calendar"
  (test-equal "2000-02-29T00:00:00Z Z" (shown (at 951782400 0)))
  (test-equal "1969-12-31T18:29:59-0530 -0530" (shown (at -1 -19800)))
  (test-equal "-0001-12-31T00:00:00Z Z" (shown (at -62167305600 0)))
  (test-equal '()
              (remove (lambda (second) (= second (time-second (date->time-utc (at second 3600)))))
                      (list-tabulate 1000
                                     (lambda (index)
                                       (- (random-integer (expt 10 12)) (expt 10 11))))))
  (let ((date (make-date 0 0 0 12 8 1 1984 0)))
    (test-equal '(8 0 1) (list (date-year-day date) (date-week-day date) (date-week-number date 0)))
    (test-equal '(2445708 91415/2) (list (date->julian-day date) (date->modified-julian-day date)))
    (test-equal (shown date) (shown (julian-day->date 2445708 0))))
  (test-equal "expected a day from 1 to 28, got 29" (failure (make-date 0 0 0 0 29 2 1900 0))))

(test-group "zones"
  (test-equal '("2026-03-29T01:59:59+0100 CET" "2026-03-29T03:00:00+0200 CEST"
                "2100-07-01T02:00:00+0200 CEST")
              (map (lambda (second) (shown (at second "Europe/Paris")))
                   '(1774745999 1774746000 4118083200)))
  (test-equal "2100-01-01T11:00:00+1100 AEDT" (shown (at 4102444800 "Australia/Sydney")))
  (test-equal "1970-01-01T05:45:00+0545 +0545" (shown (at 0 "<+0545>-5:45")))
  (test-equal '(7200 3600 3600)
              (map (lambda (text) (date-zone-offset (string->date text "~5" "Europe/Paris")))
                   '("2026-10-25T02:30:00" "2026-10-25T03:00:00" "2026-03-29T02:30:00")))
  (set-environment-variable! "TZ" "America/New_York")
  (test-equal '(-18000 -14400)
              (map (lambda (second) (date-zone-offset (at second #f))) '(0 15552000)))
  (test-equal -18000 (date-zone-offset (string->date "2026-01-01" "~1")))
  (set-environment-variable! "TZ" "no such zone")
  (test-equal 0 (date-zone-offset (current-date)))
  (for-each (lambda (name)
              (test-equal (format "the system knows no time zone named ~s" name)
                          (failure (at 0 name))))
            '("Mars/Olympus" "Europe" "zone.tab" "../zoneinfo/Europe/Paris" "")))

(test-group "printing"
  (let ((date (make-date 200000000 5 4 0 3 1 2021 -14400)))
    (test-equal "Sun Jan 03 00:04:05-0400 2021" (date->string date))
    (test-equal "Sunday January| 3| 0|12|12|003|5.2|200000000|12:04:05 AM|01/03/21|~\t"
                (date->string date "~A ~B|~e|~k|~l|~I|~j|~f|~N|~r|~D|~~~t"))
    (test-equal "01 00 53 2020 0 1609646645" (date->string date "~U ~W ~V ~G ~w ~s"))
    (test-equal "unknown directive \"~Q\"" (failure (date->string date "~Q")))))

(test-group "parsing"
  (define (parsed text template)
    (failure (date->string (string->date text template 0) "~5.~N~z")))
  (test-equal '("2026-03-02T13:04:05.250000000+0530")
              (parsed "2026-03-02T13:04:05.25+05:30" "~1T~H:~M:~f~z"))
  (test-equal '("2026-03-02T00:30:00.000000000Z")
              (parsed "Mon,  2 MAR 2026 12:30 am" "~a, ~e ~b ~Y ~I:~M ~p"))
  (test-equal '("2026-03-02T01:02:03.500000000Z") (parsed "2026-03-02T01:02:03.5Z" "~4"))
  (test-equal '("1970-01-01T01:02:03.500000000Z") (parsed "01:02:03.5" "~3"))
  (test-equal '("2026-03-02T00:00:00.000000000Z") (parsed "20260302" "~Y~m~d"))
  (test-equal '("2020-01-02T00:00:00.000000000Z") (parsed "02-01-2020" "~d~m~Y"))
  (test-equal '("-0044-03-15T01:02:03.500000000Z") (parsed "-44-03-15 01:02:03.5 Z" "~1 ~3 ~z"))
  (test-equal '("1969-12-31T23:59:59.000000000Z") (parsed "-1" "~s"))
  (test-equal "expected \"-\" at column 5 of \"2026/03/02\"" (parsed "2026/03/02" "~1"))
  (test-equal "expected the end at column 11 of \"2026-03-02 x\"" (parsed "2026-03-02 x" "~1"))
  (test-equal "expected a month from 1 to 12, got 13" (parsed "2026-13-02" "~1")))

(test-end)
