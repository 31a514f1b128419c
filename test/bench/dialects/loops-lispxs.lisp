#lang lispxs
; loops.lisp in lispxs, written with a macro that is expanded ahead of time.
(define list (lambda items items))
(defmacro square (x) (list '* x x))

(define inside (lambda (real imaginary x y steps)
  (if (> (+ (square x) (square y)) 4) 0
    (if (= steps 200) 1
      (inside real imaginary (+ (- (square x) (square y)) real) (+ (* 2 x y) imaginary)
              (+ steps 1))))))

(define scan (lambda (row column total)
  (if (= row 1000) total
    (if (= column 1000) (scan (+ row 1) 0 total)
      (scan row (+ column 1)
            (+ total (inside (- (/ column 400) 2) (- (/ row 400) 1.25) 0 0 0)))))))

(scan 0 0 0)
