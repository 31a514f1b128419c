;;; Known flonums are passed, computed and returned as doubles.
; RUN: %lispc --emit llvm %s | FileCheck %s

(define (area depth width)
  (if (< depth 1.0)
      (* width 0.25)
      (+ (area (- depth 1.0) width) (area (- depth 2.0) (* width 0.5)))))
; CHECK-LABEL: define {{.*}} double @lisp.area(double {{.*}}%depth, double {{.*}}%width)
; CHECK-NOT: @lispc_
; CHECK: fmul double
; CHECK-NOT: @lispc_
; CHECK: {{^}}}

(let ((size (* 1.0 (length (command-line)))))
  (print (area size 3.0) (area 20.0 size)))
