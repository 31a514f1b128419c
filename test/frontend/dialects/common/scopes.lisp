#lang lisplike
; RUN: %check-all
; A name means the outer variable until a binding of it has run.

(set x "outer")
(define (sometimes bind) (if bind (set x "inner")) x)
(print (sometimes true) (sometimes false) x)
; CHECK: inner outer outer

(define (early)
  (define (peek) x)
  (set before (peek))
  (set x "inner")
  (print before (peek)))
(early)
; CHECK-NEXT: outer inner

(define (rebinds)
  (set n 1)
  (define (peek) n)
  (set n 2)
  (peek))
(print (rebinds))
; CHECK-NEXT: 2

(define (in-operand) (+ (set y 2) y))
(print (in-operand))
; CHECK-NEXT: 4

; The same holds for a built-in, and other built-ins do not notice.
(define (root n) (sqrt n))
(print (root 16))
(define (sqrt n) (+ "root of " n))
(print (root 16) (hypot 3 4))
; CHECK-NEXT: 4
; CHECK-NEXT: root of 16 5

(define (is-even n) (if (= n 0) true (is-odd (- n 1))))
(print later)
(define (is-odd n) (if (= n 0) false (is-even (- n 1))))
(set later (is-even 1000001))
(print later)
; CHECK-NEXT: undefined
; CHECK-NEXT: false

(define (version) 1)
(set first version)
(define (version) 2)
(print (first 0) (version))
; CHECK-NEXT: 1 2

; The translation's own words are not taken.
(define (hygienic lambda let begin arguments) (if lambda (+ let begin arguments)))
(hygienic 1 2 3 4 5)
; CHECK-NEXT: 9
