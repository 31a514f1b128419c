;;; calls.lisp in a program that uses eval elsewhere.

(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(print (fib (eval '(+ 20 20))))
