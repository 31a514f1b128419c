;;; The calls within a branching recursion test for its base case themselves.
; RUN: %ir-after peel-base-cases %s | FileCheck %s --check-prefix=IR
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (leaves tree)
  (if (pair? tree) (+ (leaves (car tree)) (leaves (cdr tree))) 1))
; IR-LABEL: (function (leaves
; IR: (bind {{.*}}(car tree
; IR-SAME: (if (pair? [[LEFT:tree[.0-9]*]]) (call leaves{{[.0-9]*}} [[LEFT]]) 1)

;; Only one call in all reaches the base case of this one.
(define (depth tree)
  (if (pair? tree) (+ 1 (depth (car tree))) 0))
; IR-LABEL: (function (depth
; IR: (call depth (car tree

;; A test that fails still does so after what came before the call.
(define (show-all tree)
  (cond ((null? (cdr tree)) 0)
        (else (display "in ") (show-all (car tree)) (show-all (cdr tree)))))

(print ((unknown leaves) '((1 . 2) 3)) ((unknown leaves) 5) ((unknown depth) '((1))))
; CHECK: 412
(guard (problem (#t (print (error-object-tag problem))))
  ((unknown show-all) '(((1) 2) 3 4)))
; CHECK-NEXT: in in in cdr
