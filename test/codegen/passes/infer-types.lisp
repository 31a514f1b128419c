;;; A counter that a length bounds stays a fixnum. One that nothing bounds may overflow.
; RUN: %ir-after infer-types %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (bounded items)
  (do ((position 0 (+ position 1)))
      ((>= position (vector-length items)) position)))
; CHECK-LABEL: (function (bounded
; CHECK: (position index{{[^/)]*}})

(define (unbounded items)
  (do ((rest items (cdr rest))
       (counter 1152921504606846974 (+ counter 1)))
      ((null? rest) counter)))
; CHECK-LABEL: (function (unbounded
; CHECK: (counter {{[^)]*(bignum|integer)}}

(define (halving items)
  (do ((rest items (cdr rest))
       (share 1.0 (/ share 2)))
      ((null? rest) share)))
; CHECK-LABEL: (function (halving
; CHECK: (share flonum)

(print ((unknown bounded) #(a b)) " " ((unknown unbounded) '(a b)) " " ((unknown halving) '(a b)))
; OUTPUT: 2 1152921504606846976 0.25
