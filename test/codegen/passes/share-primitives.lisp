;;; Cold code calls one function for each primitive that it uses often. Hot code does not.
; RUN: %ir-after share-primitives %s | FileCheck %s
; RUN: %run %s | grep -x '1024 3'
(include "../Inputs/unknown.scm")
(include "../Inputs/ballast.scm")

(define (last-of items)
  (if (pair? (cdr items)) (last-of (cdr items)) (car items)))
; CHECK-LABEL: (last-of
; CHECK: (car items

(define pair (unknown (list 0)))
(doubled (2 4 8 16 32 64 128 256 512 1024) (set-car! pair (+ (car pair) 1)))
; CHECK: (call set-car! pair (call + (call car pair) 1))

(print (car pair) " " ((unknown last-of) '(1 2 3)))
; CHECK-LABEL: (function (car operand
