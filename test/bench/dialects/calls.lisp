;;; Doubly recursive calls on integers: the baseline of the dialects' calls programs.

(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(print (fib 40))
