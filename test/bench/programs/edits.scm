;;; Characters and vectors: the edit distance of two strings whose length is the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (edit-distance from to)
  (let* ((width (string-length to))
         (costs (make-vector (+ width 1))))
    (do ((column 0 (+ column 1)))
        ((> column width))
      (vector-set! costs column column))
    (do ((row 0 (+ row 1)))
        ((= row (string-length from)) (vector-ref costs width))
      (advance-row! costs (string-ref from row) to))))

(define (advance-row! costs letter to)
  (let ((corner (vector-ref costs 0)))
    (vector-set! costs 0 (+ corner 1))
    (let loop ((column 0) (diagonal corner))
      (when (< column (string-length to))
        (let ((above (vector-ref costs (+ column 1)))
              (left (vector-ref costs column))
              (change (if (char=? letter (string-ref to column)) 0 1)))
          (vector-set! costs (+ column 1) (min (+ above 1) (+ left 1) (+ diagonal change)))
          (loop (+ column 1) above))))))

(define (random-text size)
  (list->string (map (lambda (number) (integer->char (+ 97 (remainder number 26))))
                     (random-list size))))

;; Each star takes one edit, since the original has none.
(let* ((size (size-argument))
       (original (random-text size))
       (starred (string-copy original)))
  (do ((index 9 (+ index 10)))
      ((>= index size))
    (string-set! starred index #\*))
  (expect (edit-distance original starred) (quotient size 10)))
