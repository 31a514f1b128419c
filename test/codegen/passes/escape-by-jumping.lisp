;;; An escape that stays within one function is a jump.
; RUN: %ir-after escape-by-jumping %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (from-loop items)
  (call/cc (lambda (return)
             (for-each (lambda (item) (if (symbol? item) (return item))) items)
             #f)))
; CHECK-LABEL: (function (from-loop
; CHECK-NOT: %call/
; CHECK: (jump escape
; CHECK-NOT: %call/

;; This one has frames to drop.
(define (from-recursion tree)
  (call/cc (lambda (return)
             (let search ((tree tree))
               (cond ((symbol? tree) (return tree))
                     ((pair? tree) (search (car tree)) (search (cdr tree)))
                     (else #f))))))
; CHECK-LABEL: (function (from-recursion
; CHECK: (%resume
; CHECK: (%call/ec

(print ((unknown from-loop) '(1 a b)) ((unknown from-recursion) '(1 (c) d)))
; OUTPUT: ac
