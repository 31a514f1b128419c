;;; `match` leaves plain tests, and its clauses share those that they start with.
; RUN: %check-all
; RUN: %lispc --emit ir %s | FileCheck %s --check-prefix=IR
(include "../Inputs/unknown.scm")

(define (operand form)
  (match form
    (('negate value) (- value))
    (('same value) value)
    (_ #f)))
; IR: (clause (operand form)
; IR-NEXT: (if (pair? form)
; IR: (if (eq? {{.*}} 'negate)
; IR-NOT: {{\(pair\? form\)|equal\?|\(call|closure}}
; IR: {{^$}}

(display ((unknown operand) '(negate 2)))
(newline)
; CHECK: -2
