;;; Templates of lists and vectors, at any depth.
; RUN: %interpret %s | FileCheck --match-full-lines %s

(define n 1)
(define items '(2 3))
(print `(0 ,n ,@items 4) `(,@'() . ,n) `(,@items . end))
; CHECK: (0 1 2 3 4)1(2 3 . end)
(print `#(,n ,@items (,n)) `,n `plain)
; CHECK-NEXT: #(1 2 3 (1))1plain
(print (equal? `(a `(b ,(c ,n ,@items) ,n)) '(a `(b ,(c 1 2 3) ,n))))
; CHECK-NEXT: #t

;; Only a splice at the end is shared.
(print (eq? (cdr `(1 ,@items)) items) (eq? `(,@items 4) items))
; CHECK-NEXT: #t#f

(let ((cons 'shadowed) (append 'shadowed))
  (print `(,n ,@items ,cons)))
; CHECK-NEXT: (1 2 3 shadowed)
