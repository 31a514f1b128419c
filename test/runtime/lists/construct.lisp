; RUN: %check-all
(include "../Inputs/show.scm")

(show (xcons 1 2) (cons* 1) (cons* 1 2) (cons* 1 2 3) (cons* 1 2 3 '(4)))
; CHECK: (2 . 1) 1 (1 . 2) (1 2 . 3) (1 2 3 4)
(show (make-list 2 'x) (length (make-list 3)) (list-tabulate 3 -) (take (circular-list 1 2) 5))
; CHECK-NEXT: (x x) 3 (0 -1 -2) (1 2 1 2 1)
(show (iota 0) (iota 3) (iota 3 7) (iota 3 1.0 0.5))
; CHECK-NEXT: () (0 1 2) (7 8 9) (1.0 1.5 2.0)

(define shared (list 8 9))
(show (list-copy '(1 2 . 3)) (list-copy 4) (eq? shared (list-copy shared)))
; CHECK-NEXT: (1 2 . 3) 4 #f
(show (append) (append 1) (append '(1) 2) (append '(1) '() '(2)) (append '() '(1) '(2 3) '() 4))
; CHECK-NEXT: () 1 (1 . 2) (1 2) (1 2 3 . 4)
(show (eq? shared (cdr (append '(1) shared))) (concatenate '((1) () (2 3))) (concatenate! '()))
; CHECK-NEXT: #t (1 2 3) ()
(show (append!) (append! '() shared '() (list 10)) shared)
; CHECK-NEXT: () (8 9 10) (8 9 10)
(show (reverse '(1 2 3)) (append-reverse '(2 1) '(3)) (reverse! (list 1 2)))
; CHECK-NEXT: (3 2 1) (1 2 3) (2 1)

(show (zip '(1 2 3) '(a b)) (unzip1 '((1) (2))) (all (unzip2 '((1 a) (2 b)))))
; CHECK-NEXT: ((1 a) (2 b)) (1 2) ((1 2) (a b))
(define rows '((1 2 3 4 5)))
(show (all (unzip3 rows)) (all (unzip4 rows)) (all (unzip5 rows)))
; CHECK-NEXT: ((1) (2) (3)) ((1) (2) (3) (4)) ((1) (2) (3) (4) (5))

(show-refusals (make-list -1) (iota 1.5) (iota 2 'a) (append '(1 . 2) '()) (append 1 2 3 4)
               (concatenate 1) (reverse 1) (zip '(1) 2))
; CHECK-NEXT: make-list iota iota append append concatenate reverse zip
