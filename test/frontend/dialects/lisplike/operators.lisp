#lang lisplike
; RUN: %check-all

(print (+ 1) (+ 1 2 3) (+ 1 2 "3") (+ "1" 2 3) (+ true true) (+ 1 undefined) (+ "" undefined))
; CHECK: 1 6 33 123 2 NaN undefined
(print (- "7" 2) (* "2" 3 true) (* "4") (/ 1 "4") (^ 2 -1) (^ -8 0.5) (+ abs "!"))
; CHECK-NEXT: 5 6 4 0.25 0.5 NaN function abs!

(define (number text) (* text 1))
(print (number "") (number " 12 ") (number "1e2") (number ".5") (number "5.") (number "-Infinity"))
; CHECK-NEXT: 0 12 100 0.5 5 -Infinity
(print (number "0x1F") (number "0b11") (number "0o17") (number "0x") (number "0x1/2") (number "1e"))
; CHECK-NEXT: 31 3 15 NaN NaN NaN
(print (number "1/2") (number "12px") (number ".") (number "inf") (number abs))
; CHECK-NEXT: NaN NaN NaN NaN NaN

(set nan (/ 0 0))
(print (< 1 2) (< "10" "9") (< "10" 9) (> "b" "a") (<= true 1) (>= "2" 3) (<= nan nan) (>= "x" 0))
; CHECK-NEXT: true true false true true false false false
(print (= "1" true) (= "" 0) (= "1" "01") (= undefined 0) (= undefined undefined) (= nan nan))
; CHECK-NEXT: true true false false true false
(print (== 0 -0) (== 1 true) (== "a" (+ "" "a")) (== abs abs) (= abs sin) (!= 1 "1") (!= nan nan))
; CHECK-NEXT: true false true true false false true

(print (& -1 255) (& "6" 3.9) (| 2147483648 0) (| 1e20 0) (| nan 1) (| (/ 1 0) 0) (~ -1.5) (~ ""))
; CHECK-NEXT: 255 2 -2147483648 1661992960 1 0 0 -1
(print (&& 0 (print "no")) (&& "a" "b") (|| "a" (print "no")) (|| nan 0) (! "") (! "0"))
; CHECK-NEXT: 0 b a 0 true false

; The second operand is in tail position.
(define (down n) (|| (= n 0) (down (- n 1))))
(down 100000)
; CHECK-NEXT: true
