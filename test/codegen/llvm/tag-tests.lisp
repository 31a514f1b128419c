;;; The test of a tag needs no copy of the word.
; RUN: %lispc --target x86_64-linux-gnu --emit asm %s | FileCheck %s
(include "../Inputs/unknown.scm")

(define (first-or-none items) (if (pair? items) (car items) items))
; CHECK-LABEL: lisp.first-or-none.entry{{"?}}:
; CHECK: leal -1(%rdx), %e[[REGISTER:.]]x
; CHECK-NEXT: testb $15, %[[REGISTER]]l

(print ((unknown first-or-none) '(1)))
