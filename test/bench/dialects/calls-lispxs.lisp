#lang lispxs
; calls.lisp in lispxs, written with macros that are expanded ahead of time.
(define list (lambda items items))
(defmacro defun (name parameters body) (list 'define name (list 'lambda parameters body)))
(defmacro unless (test then else) (list 'if test else then))

(defun fib (n)
  (unless (< n 2) (+ (fib (- n 1)) (fib (- n 2))) n))

(fib 40)
