;;; Bytevectors: the sieve of Eratosthenes below a million. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (count-primes limit)
  (let ((composite (make-bytevector limit 0)))
    (let loop ((candidate 2) (count 0))
      (cond ((= candidate limit) count)
            ((= (bytevector-u8-ref composite candidate) 1) (loop (+ candidate 1) count))
            (else
             (do ((multiple (* candidate candidate) (+ multiple candidate)))
                 ((>= multiple limit))
               (bytevector-u8-set! composite multiple 1))
             (loop (+ candidate 1) (+ count 1)))))))

(let ((runs (size-argument)))
  (expect (sum-over runs (lambda (run) (count-primes 1000000))) (* runs 78498)))
