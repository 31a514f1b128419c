;;; Recursion in the cdr of a fresh pair becomes a loop.
; RUN: %ir-after build-lists-in-loops %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define (count-down n)
  (if (= n 0) '() (cons n (count-down (- n 1)))))
; CHECK-LABEL: (function (count-down.rest
; CHECK: (set-cdr!

;; A call may capture a continuation, and a loop would then change a list that it has returned.
(define (visit-all visit n)
  (if (= n 0) '() (cons (visit n) (visit-all visit (- n 1)))))
; CHECK-NOT: visit-all.rest

(define resume #f)
(define (pause-at-one n)
  (if (= n 1) (call/cc (lambda (here) (set! resume here) n)) n))

(define results '())
(let ((result ((unknown visit-all) pause-at-one 2)))
  (set! results (cons result results))
  (if (null? (cdr results)) (resume 9)))
(print results (length ((unknown count-down) 1000000)))
; OUTPUT: ((2 9) (2 1))1000000
