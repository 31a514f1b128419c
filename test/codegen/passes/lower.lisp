;;; Only a use that may come before its definition is checked.
; RUN: %ir-after lower %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (in-order seed)
  (define ready (list seed))
  (define (peek) ready)
  (peek))
; CHECK-LABEL: (function (in-order
; CHECK-NOT: check-defined
; CHECK: (procedure in-order)

(define (out-of-order seed)
  (define (peek) late)
  (define early (peek))
  (define late (list seed))
  early)
; CHECK-LABEL: (function (out-of-order
; CHECK: (check-defined late)

(print (in-order 1) (guard (problem (#t (error-object-irritants problem))) (out-of-order 1)))
; OUTPUT: (1)(late)
