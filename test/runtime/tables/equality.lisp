;;; equal? compares structure, and copes with cyclic, shared and deep data.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define (sample) (list (string #\a) (vector 1.5 (bytevector 1)) (expt 7 40) (/ 1 3) (* 1e200 2)))
(show (equal? (sample) (sample)) (equal? 1 1.0) (equal? #(1) #(1 2)) (equal? "a" 'a))
; CHECK: (#t #f #f #f)
(show (equal? '(1 2) '(1 . 2)) (equal? #u8(1) #u8(2)) (equal? (table) (table)))
; CHECK-NEXT: (#f #f #f)
(show (= (hash (sample)) (hash (sample))) (= (hash '(1 2)) (hash '(2 1))))
; CHECK-NEXT: (#t #f)

(define ring (circular-list 1 2))
(show (equal? ring (circular-list 1 2 1 2))
      (= (hash ring) (hash (circular-list 1 2 1 2)))
      (equal? ring (apply circular-list (append (take ring 9999) '(3)))))
; CHECK-NEXT: (#t #t #f)

(define (knot)
  (let ((node (make-vector 3)))
    (vector-fill! node node)
    node))
(define (nest depth wrap leaf)
  (do ((level 0 (+ level 1)) (data leaf (wrap data)))
      ((= level depth) data)))
(define (twice data) (cons data data))
(show (equal? (knot) (knot)) (equal? (nest 200 twice 'a) (nest 200 twice 'a)))
; CHECK-NEXT: (#t #t)
(define deep (nest 1000000 list 'a))
(show (equal? deep (nest 1000000 list 'a)) (equal? deep (list deep)))
; CHECK-NEXT: (#t #f)
