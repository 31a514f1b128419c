;;; Maps and folds a list with procedures of its own: the baseline of the dialects' lists programs.

(define (range from to)
  (if (< from to) (cons from (range (+ from 1) to)) '()))

(define (transform f items)
  (if (null? items) '() (cons (f (car items)) (transform f (cdr items)))))

(define (total f sum items)
  (if (null? items) sum (total f (f sum (car items)) (cdr items))))

(define (repeat count items sum)
  (if (= count 0)
      sum
      (repeat (- count 1) items
              (total (lambda (a b) (+ a b)) sum (transform (lambda (x) (+ x count)) items)))))

(print (repeat 50000 (range 0 1000) 0))
