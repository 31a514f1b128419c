;;; Closures that live on the heap: lazy lists of numbers. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (memoize thunk)
  (let ((value #f))
    (lambda ()
      (unless value
        (set! value (thunk)))
      value)))

(define (stream head make-tail)
  (cons head (memoize make-tail)))

(define (tail items)
  ((cdr items)))

(define (integers-from n)
  (stream n (lambda () (integers-from (+ n 1)))))

(define (keep wanted? items)
  (if (wanted? (car items))
      (stream (car items) (lambda () (keep wanted? (tail items))))
      (keep wanted? (tail items))))

(define (primes items)
  (let ((prime (car items)))
    (stream prime
            (lambda ()
              (primes (keep (lambda (n) (not (= (remainder n prime) 0))) (tail items)))))))

(define (stream-ref items index)
  (if (= index 0) (car items) (stream-ref (tail items) (- index 1))))

;; The 300th prime is 1987.
(let ((runs (size-argument)))
  (expect (sum-over runs (lambda (run) (stream-ref (primes (integers-from 2)) 299)))
          (* runs 1987)))
