#lang liscript
; calls.lisp in liscript, where the numbers are doubles.
(func fib (n)
  (if (< n 2) n (+ (() fib (- n 1)) (() fib (- n 2)))))

(() fib 40)
