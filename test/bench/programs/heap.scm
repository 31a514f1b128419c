;;; Immutable records: sorts 20,000 integers by a leftist heap. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define-record-type node
  (make-node rank key left right)
  node?
  (rank node-rank)
  (key node-key)
  (left node-left)
  (right node-right))

(define (rank heap)
  (if heap (node-rank heap) 0))

(define (balanced key a b)
  (if (< (rank a) (rank b))
      (make-node (+ (rank a) 1) key b a)
      (make-node (+ (rank b) 1) key a b)))

(define (meld a b)
  (cond ((not a) b)
        ((not b) a)
        ((< (node-key b) (node-key a)) (meld b a))
        (else (balanced (node-key a) (node-left a) (meld (node-right a) b)))))

(define (list->heap keys)
  (do ((rest keys (cdr rest))
       (heap #f (meld (make-node 1 (car rest) #f #f) heap)))
      ((null? rest) heap)))

(define (heapsort keys)
  (do ((heap (list->heap keys) (meld (node-left heap) (node-right heap)))
       (sorted '() (cons (node-key heap) sorted)))
      ((not heap) (reverse sorted))))

(let ((runs (size-argument))
      (input (random-list 20000)))
  (expect (sum-over runs (lambda (run) (if (sorted-from? (heapsort input) input) 1 0)))
          runs))
