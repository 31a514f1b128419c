;;; A test goes if the types decide it.
; RUN: %ir-after prune-by-types %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (decided items)
  (let ((head (car items)))
    (if (pair? items) head 'unreachable)))
; CHECK-LABEL: (function (decided
; CHECK-NOT: unreachable

;; The call may assign the variable after the check.
(define current (list 1))
(define (undecided change!)
  (car current)
  (change!)
  (if (pair? current) 'same 'changed))
; CHECK-LABEL: (function (undecided
; CHECK: 'changed

(print ((unknown decided) '(1)) ((unknown undecided) (lambda () (set! current 0))))
; OUTPUT: 1changed
