;;; The seventh and later arguments lie in the caller's frame, across collections and captures.
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (churn depth)
  (if (= depth 0)
      (make-vector 1000 depth)
      (begin (churn (- depth 1)) (cons 1 (churn (- depth 1))))))

;; LLVM reads the chosen one through its address.
(define (pick a b c d e f left right)
  (churn 13)
  (print (if (eq? a b) left right))
  (print (list a b c d e f) (list f e d c b a) (vector a b c d e f)))

(pick (unknown 1) (unknown 1) (unknown 2) (unknown 3) (unknown 4) (unknown 5)
      (unknown 'left) (unknown 'right))
(pick (unknown 1) (unknown 2) (unknown 2) (unknown 3) (unknown 4) (unknown 5)
      (unknown 'left) (unknown 'right))
(pick (unknown 3) (unknown 2) (unknown 2) (unknown 3) (unknown 4) (unknown 5)
      (unknown 'one) (unknown 'other))
; CHECK: left
; CHECK: right
; CHECK: other

(define saved #f)
(define (assign a b c d e f last)
  (call/cc (lambda (here) (set! saved here)))
  (let ((local last))
    (set! local (list 'new local))
    (churn 13)
    local))

(print (assign 1 2 3 4 5 6 'old) (assign 2 3 4 5 6 7 (procedure? saved)))
; CHECK: (new old)(new #t)
