;;; Deep recursion that is not in tail position, over lists of 300,000 numbers. The size is the
;;; number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (count-up from to)
  (if (= from to) '() (cons from (count-up (+ from 1) to))))

(define (reduce-right combine initial items)
  (if (null? items)
      initial
      (combine (car items) (reduce-right combine initial (cdr items)))))

(define (keep wanted? items)
  (reduce-right (lambda (item kept) (if (wanted? item) (cons item kept) kept)) '() items))

(define (number-items items position)
  (if (null? items)
      '()
      (let* ((numbered (cons position (car items)))
             (rest (number-items (cdr items) (+ position 1))))
        (cons numbered rest))))

(define (unzip pairs)
  (if (null? pairs)
      (values '() '())
      (let-values (((firsts seconds) (unzip (cdr pairs))))
        (values (cons (caar pairs) firsts) (cons (cdar pairs) seconds)))))

(define (total items)
  (if (null? items) 0 (+ (car items) (total (cdr items)))))

(define (run-once half)
  (let-values (((positions evens) (unzip (number-items (keep even? (count-up 0 (* 2 half))) 0))))
    (total (append positions evens))))

(let ((runs (size-argument)))
  (expect (sum-over runs (lambda (run) (run-once 150000)))
          (* runs 3 (triangle 150000))))
