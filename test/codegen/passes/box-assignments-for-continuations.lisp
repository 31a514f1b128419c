;;; In a program that captures continuations, a variable is boxed only if one can copy it.
; RUN: %ir-after box-assignments %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (exposed pause)
  (let ((count 0))
    (pause)
    (set! count (+ count 1))
    count))
; CHECK-LABEL: (function (exposed
; CHECK: (%box

(define (sheltered start finish)
  (let ((count start))
    (while (< count 5) (set! count (+ count 2)))
    (finish count)))
; CHECK-LABEL: (function (sheltered
; CHECK-NOT: box
; CHECK: (set! count
; CHECK-NOT: box
; CHECK: (procedure sheltered)

(define again #f)
(let ((count ((unknown exposed) (lambda () (call/cc (lambda (here) (set! again here)))))))
  ((unknown sheltered) count print)
  (when (< count 2) (again #f)))
; OUTPUT: 5
; OUTPUT-NEXT: 6
