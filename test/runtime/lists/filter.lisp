; RUN: %check-all
(include "../Inputs/show.scm")

(define digits '(3 1 4 1 5 9 2 6))

(show (filter even? digits) (remove even? digits) (all (partition even? '(1 2 3 4))))
; CHECK: (4 2 6) (3 1 1 5 9) ((2 4) (1 3))
(show (delete '(1) '((1) 2 (1))) (delete 4 digits <))
; CHECK-NEXT: (2) (3 1 4 1 2)
(show (delete-duplicates '("a" "b" "a")) (delete-duplicates digits <))
; CHECK-NEXT: ("a" "b") (3 1 1)
(show (take-while odd? digits) (drop-while odd? digits) (drop-while odd? '(1)))
; CHECK-NEXT: (3 1) (4 1 5 9 2 6) ()
(show (all (span odd? '(1 2 3))) (all (break odd? '(2 3 4))) (all (span odd? '(1))))
; CHECK-NEXT: ((1) (2 3)) ((2) (3 4)) ((1) ())
(show (filter! odd? (list 1 2)) (remove! odd? (list 1 2)) (delete! 1 (list 1 2)))
; CHECK-NEXT: (1) (2) (2)
(show-refusals (filter odd? 1) (remove odd? '(1 . 2)) (partition odd? 1) (span odd? 1))
; CHECK-NEXT: filter remove partition span
