;;; A top-level definition that runs again assigns its variable, and leaves earlier copies alone.
; RUN: %check-all

(define resume #f)
(define readers '())

(define count (call/cc (lambda (here) (set! resume here) 1)))
(define pair (cons count 0))
(define doubled (let ((sum (+ count count))) sum))

(let ((copy count))
  (set! readers (cons (lambda () (list copy count (car pair) doubled)) readers)))

(if (null? (cdr readers)) (resume 5))
(print (map (lambda (read) (read)) readers))
; CHECK: ((5 5 5 10) (1 5 5 10))
