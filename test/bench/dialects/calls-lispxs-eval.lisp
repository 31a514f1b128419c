#lang lispxs
; calls.lisp in a lispxs program that uses eval elsewhere.
(define fib (lambda (n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))

(fib (eval (cons '+ '(20 20))))
