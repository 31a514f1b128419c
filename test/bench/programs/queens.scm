;;; Backtracking: counts the ways to place queens on a board of the given size, up to 15.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (count-placements size)
  (define columns (make-vector size #f))
  (define rising (make-vector (* 2 size) #f))
  (define falling (make-vector (* 2 size) #f))
  (define (attacked? row column)
    (or (vector-ref columns column)
        (vector-ref rising (+ row column))
        (vector-ref falling (+ size (- row column)))))
  (define (mark! row column taken?)
    (vector-set! columns column taken?)
    (vector-set! rising (+ row column) taken?)
    (vector-set! falling (+ size (- row column)) taken?))
  (define (place row column count)
    (cond ((= row size) (+ count 1))
          ((= column size) count)
          ((attacked? row column) (place row (+ column 1) count))
          (else
           (mark! row column #t)
           (let ((count (place (+ row 1) 0 count)))
             (mark! row column #f)
             (place row (+ column 1) count)))))
  (place 0 0 0))

(define known-counts '#(1 1 0 0 2 10 4 40 92 352 724 2680 14200 73712 365596 2279184))

(let ((size (size-argument)))
  (expect (count-placements size) (vector-ref known-counts size)))
