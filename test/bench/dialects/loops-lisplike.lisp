#lang lisplike
; loops.lisp in lisplike.
(define (inside real imaginary x y steps)
  (if (> (+ (* x x) (* y y)) 4) 0
    (if (= steps 200) 1
      (inside real imaginary (+ (- (* x x) (* y y)) real) (+ (* 2 x y) imaginary) (+ steps 1)))))

(define (scan row column total)
  (if (= row 1000) total
    (if (= column 1000) (scan (+ row 1) 0 total)
      (scan row (+ column 1) (+ total (inside (- (/ column 400) 2) (- (/ row 400) 1.25) 0 0 0))))))

(scan 0 0 0)
