;;; A recursive function gets a copy for the types that its numbers are likely to have.
; RUN: %ir-after specialize %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (triangle n)
  (if (< n 1) 0 (+ n (triangle (- n 1)))))
; CHECK-LABEL: (function (triangle.typed (n{{.*}} fixnum

;; It computes nothing with its parameter.
(define (innermost tree)
  (if (pair? tree) (innermost (car tree)) tree))
; CHECK-LABEL: (function (innermost
; CHECK-NOT: innermost.typed

; CHECK: (%fixnum?
; CHECK: (call triangle.typed
; CHECK: (call triangle {{.*}})
(print (triangle (unknown 4)) " " (triangle (string->number "2.5")) " " (innermost '((7))))
; OUTPUT: 10 4.0 7
