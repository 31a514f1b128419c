;;; A loop that steps by flonums keeps its variable as a double, whatever its first value is.
; RUN: %check-all
; RUN: %lispc --emit llvm %s | FileCheck %s --check-prefix=IR
(include "../Inputs/unknown.scm")

(define (steps-down-from start)
  (let loop ((height start) (steps 0))
    (if (< height 0.0)
        (list height steps)
        (loop (- height 0.5) (+ steps 1)))))
; IR-LABEL: define {{.*}}@lisp.steps-down-from.entry
; IR: %height{{.*}} = phi double

(for-each (lambda (start) (print ((unknown steps-down-from) start)))
          (unknown '(1.0 2 -3 1/2 1e-300)))
; CHECK: (-0.5 3)
; CHECK-NEXT: (-0.5 5)
; CHECK-NEXT: (-3 0)
; CHECK-NEXT: (-0.5 2)
; CHECK-NEXT: (-0.5 1)
(print (guard (error (#t 'refused)) ((unknown steps-down-from) 'top)))
; CHECK-NEXT: refused
