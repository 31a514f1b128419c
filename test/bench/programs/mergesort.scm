;;; Lists built by recursion: sorts 20,000 random integers. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (merge-two left right)
  (cond ((null? left) right)
        ((null? right) left)
        ((< (car right) (car left)) (cons (car right) (merge-two left (cdr right))))
        (else (cons (car left) (merge-two (cdr left) right)))))

(define (merge-neighbours runs)
  (if (or (null? runs) (null? (cdr runs)))
      runs
      (cons (merge-two (car runs) (cadr runs)) (merge-neighbours (cddr runs)))))

(define (mergesort numbers)
  (do ((runs (map list numbers) (merge-neighbours runs)))
      ((null? (cdr runs)) (car runs))))

(let ((runs (size-argument))
      (input (random-list 20000)))
  (expect (sum-over runs (lambda (run) (if (sorted-from? (mergesort input) input) 1 0)))
          runs))
