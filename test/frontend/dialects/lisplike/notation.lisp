#lang lisplike
; RUN: %check-all

(print 'say "when"' "it's" (+'a b' 'c') '' 'a\n')
; CHECK: say "when" it's a bc  a\n

(set n 6)
(set n' 7)
(print (-n 2) (*n n') (<=n 5) (==n "6") (!=n 6) (!n) (~n) (&&n 0) (||0 n) (^2 3) (/n 4))
; CHECK-NEXT: 4 42 false false false false -7 0 6 8 1.5

; A sign that starts a list is an operator, unless the number stands alone.
(print (-5 3) (+1 "2") (-5) ((+5)) +2 (--1 2) (<-1 0) (-0 1) (!true))
; CHECK-NEXT: 2 12 -5 5 2 -3 true -1 false

; A name that the program binds is never split.
(define (->text x) (+ "" x "!"))
(define (apply *f) (*f 2))
(print (->text 1) (apply ->text))
; CHECK-NEXT: 1! 2!

(print (&& 1 2 3) (&& 1 "" (print "skipped")) (|| 0 false "last") (& 15 6 12) (| 1 2 4 "8"))
; CHECK-NEXT: 3  last 4 15
(define (three f) (f 7 0 3))
(print (three &&) (three ||) (three &) (three |))
; CHECK-NEXT: 0 7 0 7

; Where its value is wanted, `log` is still the logarithm only of a number.
(define (try x) (set result (log x)) result)
(print (try 1) (try "1") (try true))
; CHECK-NEXT: 1
; CHECK-NEXT: true
; CHECK-NEXT: 0 undefined undefined
(define (own log) (+ 1 (log 1)))
(own ->text)
; CHECK-NEXT: 11!
