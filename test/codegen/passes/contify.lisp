;;; A function that always returns to one place becomes a label there.
; RUN: %ir-after contify %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (looping items)
  (let skip ((rest items))
    (if (pair? rest) (skip (cdr rest)) rest)))
; CHECK-LABEL: (function (looping
; CHECK: (label (skip
; CHECK: (jump skip

(define (recurring items)
  (let nest ((rest items))
    (if (pair? rest) (vector (nest (cdr rest))) rest)))
; CHECK-LABEL: (function (recurring
; CHECK: (function (nest
; CHECK-NOT: (jump nest

(print ((unknown looping) '(1 . 2)) ((unknown recurring) '(1 . 2)))
; OUTPUT: 2#(2)
