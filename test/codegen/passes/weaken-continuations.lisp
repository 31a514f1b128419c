;;; A continuation that cannot outlive its capture copies no stack.
; RUN: %ir-after weaken-continuations %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (escaping items)
  (call/cc (lambda (return)
             (for-each (lambda (item) (if (negative? item) (return item))) items)
             #f)))
; CHECK-LABEL: (function (escaping
; CHECK-NOT: %call/cc
; CHECK: (%call/ec

(define saved #f)
(define (keeping)
  (call/cc (lambda (resume) (set! saved (lambda () (resume 2))) 1)))
; CHECK-LABEL: (function (keeping
; CHECK-NOT: %call/ec
; CHECK: (%call/cc

(let* ((find-negative (unknown escaping))
       (round ((unknown keeping))))
  (print (find-negative (list round (- round))))
  (if (= round 1) (saved)))
; OUTPUT: -1
; OUTPUT-NEXT: -2
