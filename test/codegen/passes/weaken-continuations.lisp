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

;; It may be handed to known functions, and be called from their callbacks.
(define (walk tree visit)
  (cond ((pair? tree) (walk (car tree) visit) (walk (cdr tree) visit))
        (else (visit tree))))
(define (find-symbol tree return)
  (walk tree (lambda (leaf) (if (symbol? leaf) (return leaf))))
  (if (pair? tree) (find-symbol (cdr tree) return) #f))
(define (handing-on tree)
  (call/cc (lambda (return) (find-symbol tree return))))
; CHECK-LABEL: (function (handing-on
; CHECK-NOT: %call/cc
; CHECK: (%call/ec

(define saved #f)
(define (save-after count procedure)
  (if (= count 0) (set! saved procedure) (save-after (- count 1) procedure)))
(define (keeping)
  (call/cc (lambda (resume) (save-after 3 (lambda () (resume 2))) 1)))
; CHECK-LABEL: (function (keeping
; CHECK-NOT: %call/ec
; CHECK: (%call/cc

(let* ((find-negative (unknown escaping))
       (found ((unknown handing-on) '(1 (2 found))))
       (round ((unknown keeping))))
  (print found (find-negative (list round (- round))))
  (if (= round 1) (saved)))
; OUTPUT: found-1
; OUTPUT-NEXT: found-2
