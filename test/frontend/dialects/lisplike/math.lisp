#lang lisplike
; RUN: %check-all

(set nan (/ 0 0))
(set infinity (/ 1 0))
(define (near x) (/ (round (* x 1e9)) 1e9))

(print (near E) (near PI) (near (* LN2 LOG2E)) (near (* LN10 LOG10E)) (near (* SQRT2 SQRT1_2)))
; CHECK: 2.718281828 3.141592654 1 1 1
(print (abs -2) (abs "-3") (abs) (abs -1 -2) (sign -3) (sign 0.1) (/ 1 (sign -0)) (sign "x"))
; CHECK-NEXT: 2 3 NaN 1 -1 1 -Infinity NaN
(print (floor -0.5) (ceil 0.1) (/ 1 (ceil -0.5)) (trunc -2.9) (fround 0.1) (fround 1e39))
; CHECK-NEXT: -1 1 -Infinity -2 0.10000000149011612 Infinity
(print (round 0.5) (round -1.5) (round 0.49999999999999994) (/ 1 (round -0.2)) (round infinity))
; CHECK-NEXT: 1 -1 0 -Infinity Infinity
(print (round 4503599627370497) (sqrt 2.25) (sqrt -1) (cbrt -8) (cbrt 27) (near (exp 2)))
; CHECK-NEXT: 4503599627370497 1.5 NaN -2 3 7.389056099
(print (pow 3 2) (pow 1 nan) (pow -1 infinity) (pow nan 0) (pow 0 -1) (pow 2) (expm1 1e-20))
; CHECK-NEXT: 9 NaN NaN 1 Infinity NaN 1e-20
(print (ln 0) (ln -1) (near (log 10)) (log1p 1e-20) (log1p -2) (log2 0.125) (log10 1e15))
; CHECK-NEXT: -Infinity NaN 2.302585093 1e-20 NaN -3 15
(print (near (sin 2)) (near (cos 2)) (near (tan 2)) (sin infinity))
; CHECK-NEXT: 0.909297427 -0.416146837 -2.185039863 NaN
(print (near (asin 1)) (near (acos -1)) (acos 2) (near (atan 1)) (near (atan2 0 -0)) (atan2 1))
; CHECK-NEXT: 1.570796327 3.141592654 NaN 0.785398163 3.141592654 NaN
(print (near (sinh 2)) (near (cosh 2)) (tanh infinity)
       (near (asinh 1)) (acosh 1) (acosh 0) (atanh 1))
; CHECK-NEXT: 3.626860408 3.762195691 1 0.881373587 0 NaN Infinity
(print (max) (max "3") (max 1 2) (max 1 nan 2) (/ 1 (max -0 0)) (/ 1 (max -0 -0)))
; CHECK-NEXT: -Infinity 3 2 NaN Infinity -Infinity
(print (min) (min 3 1 2) (min nan 1) (/ 1 (min 0 -0)) (/ 1 (min 0 0)))
; CHECK-NEXT: Infinity 1 NaN -Infinity Infinity
(print (hypot) (hypot -2) (hypot 5 12) (hypot 1 2 2) (hypot nan infinity) (hypot 3e200 0))
; CHECK-NEXT: 0 2 13 3 Infinity 3e+200
(print (clz32 -1) (clz32 1000) (clz32 nan) (imul -3 4) (imul 123456789 987654321) (imul 2))
; CHECK-NEXT: 0 22 32 -12 -67153019 0

(define (in-range n) (set r (random)) (|| (= n 0) (&& (&& (>= r 0) (< r 1)) (in-range (- n 1)))))
(print (in-range 1000) (= (random) (random)))
; CHECK-NEXT: true false
