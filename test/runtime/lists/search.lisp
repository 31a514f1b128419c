; RUN: %check-all
(include "../Inputs/show.scm")

(show (memq 'b '(a b c)) (memq 'z '(a)) (memv 1.5 '(1 1.5)) (memv (list 1) '((1))))
; CHECK: (b c) #f (1.5) #f
(show (member "b" '("a" "b")) (member 2 '(1 3 0) <) (contains? '((1)) '(1)) (contains? '() 1))
; CHECK-NEXT: ("b") (3 0) #t #f
(show (find even? '(1 2 4)) (find even? '(1)) (find-tail even? '(1 2 3)))
; CHECK-NEXT: 2 #f (2 3)
(show (any values '()) (any values '(#f 1 2)) (any < '(3 1) '(2 2)) (any < '(3) '(2 9)))
; CHECK-NEXT: #f 1 #t #f
(show (every values '()) (every values '(1 2)) (every values '(#f 2)) (every + '(1 2) '(3 4)))
; CHECK-NEXT: #t 2 #f 6
(show (list-index even? '(1 3 4)) (list-index even? '(1)) (list-index = '(1 2) '(3 2)))
; CHECK-NEXT: 2 #f 1

(define entries '((a . 1) (2.5 . 2) ("c" . 3)))
(show (assq 'a entries) (assq 'z entries) (assv 2.5 entries) (assoc "c" entries))
; CHECK-NEXT: (a . 1) #f (2.5 . 2) ("c" . 3)
(show (assoc 2 '((1) (3)) <) (alist-cons 'k 'v '()) (alist-delete "c" entries))
; CHECK-NEXT: (3) ((k . v)) ((a . 1) (2.5 . 2))
(show (equal? entries (alist-copy entries)) (eq? (car entries) (car (alist-copy entries))))
; CHECK-NEXT: #t #f

(show-refusals (memq 1 2) (member 1 '(2 . 3)) (assq 1 '(2)) (assoc 1 2) (any odd? 1) (every odd? 1))
; CHECK-NEXT: memq member assq assoc any every
