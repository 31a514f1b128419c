;;; Vectors in place: sorts as many random integers as the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (swap! items i j)
  (let ((saved (vector-ref items i)))
    (vector-set! items i (vector-ref items j))
    (vector-set! items j saved)))

(define (quicksort! items low high less?)
  (when (< low high)
    (let ((pivot (vector-ref items (quotient (+ low high) 2))))
      (let partition ((i low) (j high))
        (cond ((> i j)
               (quicksort! items low j less?)
               (quicksort! items i high less?))
              ((less? (vector-ref items i) pivot) (partition (+ i 1) j))
              ((less? pivot (vector-ref items j)) (partition i (- j 1)))
              (else
               (swap! items i j)
               (partition (+ i 1) (- j 1))))))))

(let* ((input (random-list (size-argument)))
       (items (list->vector input)))
  (quicksort! items 0 (- (vector-length items) 1) <)
  (finish (vector-ref items (quotient (vector-length items) 2))
          (sorted-from? (vector->list items) input)))
