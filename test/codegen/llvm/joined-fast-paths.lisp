;;; A sum that did not overflow goes straight on to the comparison, with no flag to test.
; RUN: %lispc --emit llvm %s | FileCheck %s
(include "../Inputs/unknown.scm")

(define (holds-sum? cell row column) (= (car cell) (+ row column)))
; CHECK-LABEL: define {{.*}}lisp.holds-sum?.entry
; CHECK-NOT: phi i1
; CHECK: {{^}}}

(print ((unknown holds-sum?) '(3) 1 2))
