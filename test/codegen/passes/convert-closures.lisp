;;; Only a procedure value that has free variables is allocated.
; RUN: %ir-after convert-closures %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (wrap items filler)
  (let nest ((rest items))
    (if (pair? rest) (vector (nest (cdr rest))) filler)))
; CHECK-DAG: (function (nest rest{{[.0-9]*}} filler{{[.0-9]*}})
; CHECK-DAG: (closure wrap.entry)

(define (adder amount)
  (define (add x) (+ x amount))
  add)
; CHECK-DAG: (closure add.entry amount)
; CHECK-DAG: (captured self{{[.0-9]*}} 0)

(print ((unknown wrap) '(1) 'a) (((unknown adder) 1) 2))
; OUTPUT: #(a)3
