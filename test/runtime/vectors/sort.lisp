; RUN: %check-all
(include "../Inputs/show.scm")

(define original (vector 3 1 2))
(show (sort '() <) (sort '(1) <) (sort '("b" "c" "a") string<?) (sort original >) original)
; CHECK: () (1) ("a" "b" "c") #(3 2 1) #(3 1 2)

; At each length, items with equal keys keep their order.
(define (key n) (remainder (* n 7) 5))
(define (stable-at? size)
  (equal? (sort (iota size) (lambda (a b) (< (key a) (key b))))
          (append-map (lambda (wanted) (filter (lambda (n) (= (key n) wanted)) (iota size)))
                      (iota 5))))
(show (every stable-at? (cons 1000 (iota 60))))
; CHECK-NEXT: #t

; An inconsistent order loses no item.
(show (apply + (sort (iota 100) (lambda (a b) #t))))
; CHECK-NEXT: 4950
(show-refusals (sort < '(1 2)) (sort '(1 . 2) <) (sort '(1 2) 3))
; CHECK-NEXT: sort sort sort
