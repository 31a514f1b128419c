;;; An assigned variable is boxed only if a closure shares it.
; RUN: %ir-after box-assignments %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (shared start)
  (let ((count start))
    (lambda () (set! count (+ count 1)) count)))
; CHECK-LABEL: (function (shared
; CHECK: (%box
; CHECK: (%set-box!

(define (private start)
  (let ((count start))
    (while (< count 5) (set! count (+ count 2)))
    count))
; CHECK-LABEL: (function (private
; CHECK-NOT: box
; CHECK: (set! count
; CHECK-NOT: box
; CHECK: (procedure private)

(let ((next ((unknown shared) 0)))
  (print (next) (next) ((unknown private) 0)))
; OUTPUT: 126
