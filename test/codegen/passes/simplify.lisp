;;; Constants fold, calls of known procedures become direct, and unused code goes.
; RUN: %ir-after simplify %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (never-used) 'dropped)
; CHECK-NOT: dropped

(define (fixed x) (list x x))
(define (changing x) x)
(set! changing fixed)

(define (simplified)
  (let ((six 6))
    (fixed (if (< six 7) (* six 7) 'dropped))))
; CHECK-LABEL: (function (simplified)
; CHECK-NOT: dropped
; CHECK: (call fixed 42)

;; The variable is assigned, and the division must still fail.
(define (left-alone)
  (/ 1 0)
  (changing 2))
; CHECK-LABEL: (function (left-alone)
; CHECK: (%divide 1 0)
; CHECK: (call-unknown changing{{[.0-9]*}} 2)

(print (simplified) (guard (problem (#t (error-object-message problem))) (left-alone)))
; OUTPUT: (42 42)division by zero
