;;; Strings: joins numbers into a line, then splits and parses it. The size is the number of lines.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (join-numbers first count)
  (do ((number first (+ number 1))
       (line "" (string-append line (number->string number) ",")))
      ((= number (+ first count)) line)))

(define (split line separator)
  (let loop ((start 0) (end 0))
    (cond ((= end (string-length line)) '())
          ((char=? (string-ref line end) separator)
           (cons (substring line start end) (loop (+ end 1) (+ end 1))))
          (else (loop start (+ end 1))))))

(define (mirror text)
  (list->string (reverse (string->list text))))

(define (line-sum index)
  (let ((line (mirror (mirror (join-numbers (* index 20) 20)))))
    (list-sum (map string->number (split line #\,)))))

(let ((lines (size-argument)))
  (expect (sum-over lines line-sum) (triangle (* lines 20))))
