; RUN: %check-all
(include "../Inputs/show.scm")

(define ring (cons 0 (circular-list 1 2 3)))
(define samples (list '() '(1 2) '(1 . 2) 3 ring))

(show (map list? samples) (map proper-list? samples))
; CHECK: (#t #t #f #f #f) (#t #t #f #f #f)
(show (map dotted-list? samples) (map circular-list? samples) (map not-pair? samples))
; CHECK-NEXT: (#f #f #t #t #f) (#f #f #f #f #t) (#t #f #f #t #f)
(show (length '()) (length '(1 2 3)) (length+ '(1)) (length+ ring))
; CHECK-NEXT: 0 3 1 #f
(show (null-list? '()) (null-list? ring))
; CHECK-NEXT: #t #f
(show (list= =) (list= = '(1 2) '(1.0 2) '(1 2)) (list= = '(1) '(1 2)) (list= = '(1) '(1) '(2)))
; CHECK-NEXT: #t #t #f #f
(show-refusals (length ring) (length '(1 . 2)) (length 3) (length+ '(1 . 2)) (null-list? 3))
; CHECK-NEXT: length length length length+ null-list?
