#lang lisplike
; RUN: %check-all

(print 7, -0.5, 1e3, (("a\n")), (true), false) // Commas are blank, and there are no escapes.
; CHECK: 7 -0.5 1000 a\n true false
(print 1e21 123456789012345680000 1.5e-7 0.000001 -0 (/ -1 0) (/ 0 0))
; CHECK-NEXT: 1e+21 123456789012345680000 1.5e-7 0.000001 0 -Infinity NaN
(print (if "" 1 2) (if " " 1 2) (if -0 1 2) (if undefined 1 2) (if abs 1 2) (if 0 1))
; CHECK-NEXT: 2 1 2 2 1 undefined

(define (nothing))
(define (second a b) b)
(print (nothing) (second) (second 1 2 (print "evaluated")) (set s second) abs (define (inner) 1))
; CHECK-NEXT: evaluated
; CHECK-NEXT: undefined undefined 2 function second function abs function inner

(define (compose f g) (define (both x) (f (g x))))
(define (fold f total n) (if (= n 0) total (fold f (f total n) (- n 1))))
(print ((compose sqrt abs) -9) (fold * 1 5) (fold max 0 5) (fold && 1 2) (fold || 0 2))
; CHECK-NEXT: 3 120 5 1 2

(log 1)
(if true (log 2))
(define (shout x) (log x))
(shout 3)
(set zero (log 1))
(print zero (+ (log (log E)) 1) (log 4 5))
; CHECK-NEXT: 1
; CHECK-NEXT: 2
; CHECK-NEXT: 3
; CHECK-NEXT: 4 5
; CHECK-NEXT: 0 1 undefined

(set result "last")
; CHECK-NEXT: last
