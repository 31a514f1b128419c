; RUN: %check-all
(include "../Inputs/show.scm")

(show (fold list 0 '(a b)) (fold list 0 '(a b) '(1 2 3)))
; CHECK: (b (a 0)) (b 2 (a 1 0))
(show (fold-right list 0 '(a b)) (fold-right list 0 '(a b) '(1 2 3)))
; CHECK-NEXT: (a (b 0)) (a 1 (b 2 0))
(show (pair-fold cons '() '(a b)) (pair-fold-right cons '() '(a b)))
; CHECK-NEXT: ((b) (a b)) ((a b) (b))
(show (pair-fold (lambda (pair tail) (set-cdr! pair tail) pair) '() (list 1 2 3)))
; CHECK-NEXT: (3 2 1)
(show (reduce list 0 '()) (reduce list 0 '(a)) (reduce list 0 '(a b c)))
; CHECK-NEXT: 0 a (c (b a))
(show (reduce-right list 0 '()) (reduce-right list 0 '(a b c)))
; CHECK-NEXT: 0 (a (b c))
(show (count odd? '(1 2 3)) (count < '(1 5 2) '(2 3 4 9)))
; CHECK-NEXT: 2 2

(define (less-one n) (- n 1))
(show (unfold zero? - less-one 3) (unfold zero? - less-one 1 vector))
; CHECK-NEXT: (-3 -2 -1) (-1 . #(0))
(show (unfold-right zero? - less-one 3) (unfold-right zero? - less-one 1 '(end)))
; CHECK-NEXT: (-1 -2 -3) (-1 end)

(show-refusals (fold + 0 1) (fold + 0 '(1) 2) (fold-right + 0 '(1 . 2)) (reduce + 0 1))
; CHECK-NEXT: fold fold fold-right reduce
