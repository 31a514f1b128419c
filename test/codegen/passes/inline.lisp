;;; Inlining reaches through higher-order calls, and removes objects that never escape.
; RUN: %ir-after inline %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (through-fold items)
  (fold (lambda (item total) (+ total (* item 17))) 0 items))
; CHECK-LABEL: (function (through-fold
; CHECK-NOT: call-unknown
; CHECK: (%multiply {{.*}} 17)
; CHECK-NOT: call-unknown
; CHECK: (procedure through-fold)

(define (repeat step count value)
  (if (= count 0) value (repeat step (- count 1) (step value))))

(define (through-recursion count)
  (repeat (lambda (x) (* x 19)) count (repeat (lambda (x) (* x 23)) count 1)))
; CHECK-LABEL: (function (through-recursion
; CHECK-NOT: call-unknown
; CHECK: (procedure through-recursion)

;; Here the procedure changes on the way down.
(define (alternate one other count)
  (if (= count 0) (one count) (alternate other one (- count 1))))
; CHECK-LABEL: (function (alternate one other
; CHECK: (call-unknown one

(define (local-pair x)
  (let ((pair (cons x 1)))
    (set-cdr! pair 2)
    (+ (car pair) (cdr pair))))
; CHECK-LABEL: (function (local-pair
; CHECK-NOT: (cons
; CHECK: (procedure local-pair)

(define (returned-pair x)
  (let ((pair (cons x 1)))
    (set-cdr! pair 2)
    pair))
; CHECK-LABEL: (function (returned-pair
; CHECK: (cons
; CHECK: (set-cdr!

(print ((unknown through-fold) '(1 2)) " " ((unknown through-recursion) 1) " "
       (alternate list vector 3) " " ((unknown local-pair) 5) " " ((unknown returned-pair) 5))
; OUTPUT: 51 437 #(0) 7 (5 . 2)
