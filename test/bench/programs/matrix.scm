;;; Floats in vectors: multiplies two square matrices of the given size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (build-vector size element-at)
  (do ((result (make-vector size))
       (index 0 (+ index 1)))
      ((= index size) result)
    (vector-set! result index (element-at index))))

(define (build-matrix size element-at)
  (build-vector size (lambda (row)
                       (build-vector size (lambda (column) (element-at row column))))))

(define (entry matrix row column)
  (vector-ref (vector-ref matrix row) column))

(define (multiply left right size)
  (build-matrix size
                (lambda (row column)
                  (do ((k 0 (+ k 1))
                       (sum 0.0 (+ sum (* (entry left row k) (entry right k column)))))
                      ((= k size) sum)))))

(define (column-sum matrix size column)
  (sum-over size (lambda (row) (entry matrix row column))))

(define (row-sum matrix size row)
  (sum-over size (lambda (column) (entry matrix row column))))

;; The entries are small whole numbers, so every sum is exact.
(let* ((size (size-argument))
       (left (build-matrix size (lambda (row column) (inexact (modulo (+ row column) 7)))))
       (right (build-matrix size (lambda (row column) (inexact (modulo (* row column) 5)))))
       (product (multiply left right size)))
  (expect (exact (sum-over size (lambda (row) (row-sum product size row))))
          (exact (sum-over size (lambda (k) (* (column-sum left size k) (row-sum right size k)))))))
