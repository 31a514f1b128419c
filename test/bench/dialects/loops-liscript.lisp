#lang liscript
; loops.lisp in liscript, with `while` and assignment.
(func inside (real imaginary) (do
  (setl x 0)
  (setl y 0)
  (setl steps 0)
  (while (and (<= (+ (* x x) (* y y)) 4) (< steps 200)) (do
    (setl next (+ (- (* x x) (* y y)) real))
    (setl y (+ (* 2 x y) imaginary))
    (setl x next)
    (setl steps (+ steps 1))))
  (if (> (+ (* x x) (* y y)) 4) 0 1)))

(setl total 0)
(setl row 0)
(while (< row 1000) (do
  (setl column 0)
  (while (< column 1000) (do
    (setl total (+ total (() inside (- (/ column 400) 2) (- (/ row 400) 1.25))))
    (setl column (+ column 1))))
  (setl row (+ row 1))))
total
