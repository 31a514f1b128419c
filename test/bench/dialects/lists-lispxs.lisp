#lang lispxs
; lists.lisp in lispxs.
(define range (lambda (from to)
  (if (< from to) (cons from (range (+ from 1) to)))))

(define transform (lambda (f items)
  (if items (cons (f (car items)) (transform f (cdr items))))))

(define total (lambda (f sum items)
  (if items (total f (f sum (car items)) (cdr items)) sum)))

(define repeat (lambda (count items sum)
  (if (= count 0)
      sum
      (repeat (- count 1) items
              (total (lambda (a b) (+ a b)) sum (transform (lambda (x) (+ x count)) items))))))

(repeat 50000 (range 0 1000) 0)
