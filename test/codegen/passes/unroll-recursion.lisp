;;; A small function is inlined once into its own calls, unless they are tail calls.
; RUN: %ir-after unroll-recursion %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (leaves tree)
  (if (pair? tree) (vector (leaves (car tree)) (leaves (cdr tree))) 'leaf))
; CHECK-LABEL: (function (leaves
; CHECK-COUNT-4: (call leaves

(define (end items)
  (if (pair? items) (end (cdr items)) items))
; CHECK-LABEL: (function (end
; CHECK: (call end
; CHECK-NOT: (call end
; CHECK: (procedure end)

(print ((unknown leaves) '((1) 2)) ((unknown end) '(1 2 . 3)))
; OUTPUT: #(#(leaf leaf) #(leaf leaf))3
