; RUN: %check-all
(include "../Inputs/show.scm")

(define letters (vector 'a 'b 'c 'd))

(show (make-vector 2 'x) (vector-length (make-vector 3)) (list->vector '(1 2)) (list->vector '()))
; CHECK: #(x x) 3 #(1 2) #()
(show (vector->list letters) (vector->list letters 3) (vector->list letters 1 3))
; CHECK-NEXT: (a b c d) (d) (b c)
(show (vector-copy letters 4) (vector-copy letters 1 2) (eq? letters (vector-copy letters)))
; CHECK-NEXT: #() #(b) #f
(show (vector-append) (vector-append '#(1) '#() '#(2 3)))
; CHECK-NEXT: #() #(1 2 3)

(define (changed change! . arguments)
  (let ((target (vector 1 2 3 4)))
    (apply change! target (map (lambda (item) (if (eq? item 'self) target item)) arguments))
    target))
(show (changed vector-fill! 0) (changed vector-fill! 0 3) (changed vector-fill! 0 1 3))
; CHECK-NEXT: #(0 0 0 0) #(1 2 3 0) #(1 0 0 4)
(show (changed vector-copy! 0 letters)
      (changed vector-copy! 0 'self 1)
      (changed vector-copy! 1 'self 0 3))
; CHECK-NEXT: #(a b c d) #(2 3 4 4) #(1 1 2 3)

(show (vector-map - '#(1 2)) (vector-map cons letters '#(1 2)))
; CHECK-NEXT: #(-1 -2) #((a . 1) (b . 2))
(vector-for-each note! '#(1 2))
(vector-for-each (lambda (a b) (note! (cons a b))) letters '#(3))
(show-notes)
; CHECK-NEXT: (1 2 (a . 3))

; Re-entry leaves the vector that was returned earlier as it was.
(let ((again #f))
  (note! (vector-map (lambda (n) (if (= n 2) (call/cc (lambda (k) (set! again k) n)) n)) '#(1 2 3)))
  (when (null? (cdr notes))
    (again 'new)))
(show-notes)
; CHECK-NEXT: (#(1 2 3) #(1 new 3))

(show-refusals (make-vector -1) (list->vector '(1 . 2)) (vector->list letters 5)
               (vector-copy letters 2 1) (vector-copy letters 0 'x) (vector-copy '(1)))
; CHECK-NEXT: make-vector list->vector vector->list vector-copy vector-copy vector-copy
(show-refusals (vector-copy! letters 1 letters) (vector-copy! letters 5 '#())
               (vector-fill! letters 0 -1) (vector-append letters 1) (vector-map + letters 1))
; CHECK-NEXT: vector-copy! vector-copy! vector-fill! vector-append vector-map
(show (guard (e (#t (error-object-irritants e))) (vector-copy! letters 3 letters 2)))
; CHECK-NEXT: (at 3 count 2 length 4)
