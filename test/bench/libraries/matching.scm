;;; Regular expressions, on the lines of a log. The first argument names the task, and the second is
;;; the number of rounds. Each sums the lengths of the last group of its matches.

(import (scheme base) (scheme cxr) (scheme process-context) (scheme write) (srfi 115) (srfi 130))
(include "../programs/common.scm")

(define kind (string->symbol (cadr (command-line))))
(define rounds (string->number (caddr (command-line))))

(define (line-for number)
  (define (part divisor limit) (number->string (remainder (quotient number divisor) limit)))
  (string-append "10." (part 1 256) "." (part 256 256) ".7 user" (part 1 1000)
                 "@example.org GET /files/report-" (part 1000 1000) ".html took "
                 (part 7 900) "ms"))

(define lines (reverse (map line-for (random-list 5000))))
(define log (string-join lines "\n"))

(define (group-length match)
  (- (regexp-match-submatch-end match 1) (regexp-match-submatch-start match 1)))

(define (scan regexp)
  (regexp-fold regexp (lambda (position match text sum) (+ sum (group-length match))) 0 log))

(define (search-lines regexp)
  (list-sum (map (lambda (line) (group-length (regexp-search regexp line))) lines)))

(define words (rx ($ (+ (/ "az")))))
(define addresses (rx (+ (/ "az09")) "@" ($ (+ (/ "az"))) "." (or "com" "org")))
(define times (pcre->regexp "GET \\S+ took ([0-9]+)ms"))

(define (one-round round)
  (case kind
    ((words) (scan words))
    ((addresses) (scan addresses))
    ((lines) (search-lines times))))

(let ((sum (sum-over rounds one-round)))
  (finish sum (> sum 0)))
