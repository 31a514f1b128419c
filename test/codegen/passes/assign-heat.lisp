;;; Code that runs a few times at most is cold, if there is enough of it to matter.
; RUN: %ir-after assign-heat %s | tr -s ' \n' ' ' > %t.heat
; RUN: FileCheck %s < %t.heat
; RUN: %lispc -O3 --emit ir %s | not grep '(heat cold)'
; RUN: echo '(define (once x) (print x)) (once 1)' | %ir-after assign-heat - | not grep '(heat'
(include "../Inputs/unknown.scm")
(include "../Inputs/ballast.scm")

(ballast)

(define (called-twice x) (print x))
(called-twice 1)
(called-twice 2)
; CHECK-DAG: (function (called-twice {{[^()]*}}) (heat cold)

(define (called-in-loop x) (print x))
(let long-loop ((index 0))
  (when (< index (unknown 3))
    (called-in-loop index)
    (long-loop (+ index 1))))
; CHECK-DAG: (function (called-in-loop {{[^()]*}}) (call
; CHECK-DAG: (function (long-loop {{[^()]*}}) (if

(define (called-in-short-loop x) (print x))
(let short-loop ((index 0))
  (when (< index 3)
    (called-in-short-loop index)
    (short-loop (+ index 1))))
; CHECK-DAG: (function (called-in-short-loop {{[^()]*}}) (heat cold)
; CHECK-DAG: (function (short-loop {{[^()]*}}) (heat cold)

(define (called-after-loop x) (print x))
(let search ((rest (unknown '(1 2))))
  (if (pair? rest) (search (cdr rest)) (called-after-loop rest)))
; CHECK-DAG: (function (called-after-loop {{[^()]*}}) (heat cold)

(define (ping n) (if (> n 0) (pong (- n 1)) 'done))
(define (pong n) (ping n))
(print (ping 3))
; CHECK-DAG: (function (pong {{[^()]*}}) (call

(define (mapped-over-few x) (print x))
(define (mapped-over-any x) (print x))
(for-each mapped-over-few '(1 2 3))
(for-each mapped-over-any (unknown '(1 2 3)))
; CHECK-DAG: (function (mapped-over-few {{[^()]*}}) (heat cold)
; CHECK-DAG: (function (mapped-over-any {{[^()]*}}) (call

;; What becomes of a procedure that is stored cannot be seen.
(define (stored x) (print x))
((unknown stored) 1)
; CHECK-DAG: (function (stored {{[^()]*}}) (call

;; A thunk runs as often as its own receiver calls it.
(define (call-once thunk) (thunk))
(define (call-often thunk) (when (unknown #f) (thunk) (call-often thunk)))
(define (given-to-once) (print 1))
(define (given-to-often) (print 2))
(call-once given-to-once)
(call-often given-to-often)
; CHECK-DAG: (function (given-to-once) (heat cold)
; CHECK-DAG: (function (given-to-often) (call
