;;; As many threads as the size says wait on one channel, and then each gets an item.

(import (scheme base) (scheme process-context) (scheme write) (srfi 18) (lispc parallel))
(include "common.scm")

(define count (size-argument))
(define arrivals (make-channel))
(define items (make-channel))

(define threads
  (start-threads count (lambda () (channel-send! arrivals 1) (channel-receive! items))))

(sum-over count (lambda (index) (channel-receive! arrivals)))
(sum-over count (lambda (index) (channel-send! items index) 0))
(expect (list-sum (map thread-join! threads)) (triangle count))
