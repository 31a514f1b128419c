; RUN: %check-all
(include "../Inputs/show.scm")

(show (apply list '()) (apply list 1 '(2)) (apply list 1 2 3 '(4 5)) (apply apply list '((6))))
; CHECK: () (1 2) (1 2 3 4 5) (6)
(show-refusals (apply list 1) (apply list 1 '(2 . 3)))
; CHECK-NEXT: apply apply

(define (count-to n) (apply values (iota n 1)))
(show (all (count-to 0)) (all (count-to 1)) (all (count-to 7)) (length (all (count-to 500))))
; CHECK-NEXT: () (1) (1 2 3 4 5 6 7) 500
(show (receive (a) (count-to 1) a)
      (receive (a b) (count-to 2) (list b a))
      (receive (a b c) (count-to 3) (list c b a))
      (receive (a b c d) (count-to 4) (list d c b a))
      (receive (a b c d e) (count-to 5) (list e d c b a))
      (receive (a b c d e f) (count-to 6) (list f a))
      (receive (a . others) (count-to 3) others)
      (receive () (count-to 0) 'none))
; CHECK-NEXT: 1 (2 1) (3 2 1) (4 3 2 1) (5 4 3 2 1) (6 1) (2 3) none

(define (two) (count-to 2))
(show (call-with-values two cons)
      (call-with-values two (lambda (a b) b))
      (apply call-with-values (list two +)))
; CHECK-NEXT: (1 . 2) 2 3

(define (refused? thunk) (symbol? (refusal thunk)))
(show (refused? (lambda () (receive (a b) (count-to 3) a)))
      (refused? (lambda () (receive (a b) (count-to 1) a)))
      (refused? (lambda () (receive (a) (count-to 0) a))))
; CHECK-NEXT: #t #t #t

(let ((a 'outer))
  (show (let-values (((a b) (two)) ((c . d) (values a 3)) (e (values))) (list a b c d e))
        (let*-values (((a b) (two)) ((c) (values a))) (list a b c))
        (let-values () a)))
; CHECK-NEXT: (1 2 outer (3) ()) (1 2 1) outer

;; A continuation that re-enters a later expression gets fresh variables for the earlier ones.
(let ((again #f) (results '()))
  (let-values (((first . others) (values 1 2))
               (all (values 3))
               (() (call/cc (lambda (k) (set! again k) (values)))))
    (set! first (- first))
    (set! others (cons 0 others))
    (set! all (cons 0 all))
    (set! results (cons (list first others all) results)))
  (if (null? (cdr results)) (again) (print results)))
; CHECK-NEXT: ((-1 (0 2) (0 3)) (-1 (0 2) (0 3)))
