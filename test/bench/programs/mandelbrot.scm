;;; Floats in a loop: counts points of the Mandelbrot set. The size is the rows in each half.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (inside? real imaginary)
  (let loop ((x 0.0) (y 0.0) (steps 0))
    (cond ((> (+ (* x x) (* y y)) 4.0) #f)
          ((= steps 200) #t)
          (else (loop (+ (- (* x x) (* y y)) real)
                      (+ (* 2.0 x y) imaginary)
                      (+ steps 1))))))

(define (count-half rows cell direction)
  (let loop ((row 0) (column 0) (count 0))
    (cond ((= row rows) count)
          ((= column (* 2 rows)) (loop (+ row 1) 0 count))
          ((inside? (- (* (+ column 0.5) cell) 2.0) (* (+ row 0.5) cell direction))
           (loop row (+ column 1) (+ count 1)))
          (else (loop row (+ column 1) count)))))

;; The set is symmetric, and its area is a little above 1.5.
(let* ((rows (size-argument))
       (cell (/ 1.25 rows))
       (upper (count-half rows cell 1.0))
       (lower (count-half rows cell -1.0)))
  (finish (+ upper lower)
          (and (= upper lower) (< 1.45 (* (+ upper lower) cell cell) 1.6))))
