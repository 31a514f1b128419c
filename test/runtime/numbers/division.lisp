; Integer division and common divisors.
; RUN: %check-all

(define (show . results) (write results) (newline))
(define-syntax culprits
  (syntax-rules ()
    ((_ call ...) (show (guard (problem (#t (error-object-tag problem))) call) ...))))

(define (both divide n d) (call-with-values (lambda () (divide n d)) list))

(show (both floor/ 7 2) (both floor/ -7 2) (both floor/ 7 -2) (both floor/ -8 2))
; CHECK: ((3 1) (-4 1) (-4 -1) (-4 0))
(show (both truncate/ -7 2) (both truncate/ 7 -2) (both truncate/ -7.0 2) (both floor/ -7 2.0))
; CHECK: ((-3 -1) (-3 1) (-3.0 -1.0) (-4.0 1.0))
(show (floor-quotient -9 4) (floor-remainder -9 4) (truncate-quotient -9 4))
; CHECK: (-3 3 -2)
(show (truncate-remainder -9 4) (quotient -9 4) (remainder -9 4) (modulo -9 4) (modulo 1e22 7))
; CHECK: (-1 -2 -1 3 4.0)
(show (both floor/ (- (expt 10 20)) 7) (quotient -1152921504606846976 -1))
; CHECK: ((-14285714285714285715 5) 1152921504606846976)
(show (gcd) (gcd -6) (gcd 12 -18 27) (gcd 12.0 18) (gcd (expt 6 40) (expt 10 30)))
; CHECK: (0 6 3 6.0 1073741824)
(show (lcm) (lcm -6) (lcm 4 -6 10) (lcm 4.0 6) (lcm 0 0) (lcm 0 5))
; CHECK: (1 6 60 12.0 0 0)
(culprits (quotient 1 0) (remainder 1 0.0) (modulo 1.5 2) (floor/ 1 0) (truncate/ 'a 1))
; CHECK: (quotient remainder modulo floor/ truncate/)
(culprits (floor-quotient 1/2 1) (truncate-remainder 1 0) (gcd 1.5 2) (lcm 'a))
; CHECK: (floor-quotient truncate-remainder gcd lcm)
