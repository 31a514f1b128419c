#lang lisplike
; calls.lisp in lisplike, where the numbers are doubles.
(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(fib 40)
