;;; Early exits by call/cc and by raise. The size is the number of searches of each kind.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define numbers '(0 1 2 3 4 5 6 7 8 9))

(define (search-with-continuation wanted)
  (call/cc (lambda (return)
             (for-each (lambda (number) (when (= number wanted) (return number))) numbers)
             #f)))

(define (search-with-raise wanted)
  (guard (found ((number? found) found))
    (for-each (lambda (number) (when (= number wanted) (raise number))) numbers)
    #f))

(define (both-find? wanted)
  (= wanted (search-with-continuation wanted) (search-with-raise wanted)))

(let ((searches (size-argument)))
  (expect (sum-over searches (lambda (index) (if (both-find? (remainder index 10)) 1 0)))
          searches))
