#lang liscript
; RUN: %check-all

(console dump (+ 1) (+ 1 2 3.5) (- 2) (- 2 5) (* 3) (* 2 3 4) (/ 1 8) (/ 1 0)) // All doubles.
; CHECK: 1
; CHECK-NEXT: 6.5
; CHECK-NEXT: -2
; CHECK-NEXT: -3
; CHECK-NEXT: 3
; CHECK-NEXT: 24
; CHECK-NEXT: 0.125
; CHECK-NEXT: Infinity
(console dump (% 17 5) (% -17 5) (% 5.5 2) (% 1 0) (% 1e20 7))
; CHECK-NEXT: 2
; CHECK-NEXT: -2
; CHECK-NEXT: 1.5
; CHECK-NEXT: NaN
; CHECK-NEXT: 2
(console dump (idiv -7 2) (imod -7 2) (idiv 7.9 2.9) (imod 7.9 2.9) (idiv 1e20 4) (imod 1e20 7))
; CHECK-NEXT: -3
; CHECK-NEXT: -1
; CHECK-NEXT: 3
; CHECK-NEXT: 1
; CHECK-NEXT: 25000000000000000000
; CHECK-NEXT: 2
(console dump (& -1 4294967298) (| 2147483648 1) (^ 5.9 -1))
; CHECK-NEXT: 2
; CHECK-NEXT: -2147483647
; CHECK-NEXT: -6
(console dump (< 1 1) (<= 1 1) (> 2 1) (>= 1 2))
; CHECK-NEXT: false
; CHECK-NEXT: true
; CHECK-NEXT: true
; CHECK-NEXT: false
(setl box (array))
(console dump (= box box) (= box (array)) (= "x" "x") (= 1 "1") (= null undefined) (/= 0 -0))
; CHECK-NEXT: true
; CHECK-NEXT: false
; CHECK-NEXT: true
; CHECK-NEXT: false
; CHECK-NEXT: false
; CHECK-NEXT: false
(console dump (and "" box) (and null 1) (or undefined false) (or Object 1) (not ()) (not true))
; CHECK-NEXT: true
; CHECK-NEXT: false
; CHECK-NEXT: false
; CHECK-NEXT: true
; CHECK-NEXT: true
; CHECK-NEXT: false
(console dump (() parseFloat " -2.5e1 kg") (() parseFloat "1e") (() parseFloat "x"))
; CHECK-NEXT: -25
; CHECK-NEXT: 1
; CHECK-NEXT: NaN
