;;; Counters that are multiplied are guessed to be small, and their products then need no check.
; RUN: %ir-after infer-types %s | FileCheck %s --check-prefix=IR
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (first-above limit start factor)
  (let loop ((number start))
    (let ((product (* number factor)))
      (if (> product limit) product (loop (+ number 1))))))
; IR: (label (loop.typed
; IR: (bind (product{{[.0-9]*}} fixnum:

(define search (unknown first-above))
(print (search 20 1 3))
; CHECK: 21

;; The guess fails at once, or on the way.
(print (search 0 4000000000 4000000000) " " (search 288230376151711744 536870910 536870911))
; CHECK-NEXT: 16000000000000000000 288230376688582654
