; Exactness, rounding, fractions and text.
; RUN: %check-all

(define (show . results) (write results) (newline))
(define-syntax culprits
  (syntax-rules ()
    ((_ call ...) (show (guard (problem (#t (error-object-tag problem))) call) ...))))

(show (exact 3.0) (exact -0.375) (exact 1e20) (exact 1.5+2.0i) (inexact->exact 7))
; CHECK: (3 -3/8 100000000000000000000 3/2+2i 7)
(show (inexact 3) (inexact 1/3) (inexact 1+2i) (exact->inexact (expt 10 400)))
; CHECK: (3.0 0.3333333333333333 1.0+2.0i +inf.0)
(show (inexact (/ (expt 10 400) (+ (* 4 (expt 10 400)) 1))))
; CHECK: (0.25)

(define (roundings x) (list (floor x) (ceiling x) (truncate x) (round x)))
(show (roundings 5/2) (roundings -7/2) (roundings 5/3) (roundings 4))
; CHECK: ((2 3 2 2) (-4 -3 -3 -4) (1 2 1 2) (4 4 4 4))
(show (roundings 2.5) (roundings -0.5) (roundings 3.5))
; CHECK: ((2.0 3.0 2.0 2.0) (-1.0 -0.0 -0.0 -0.0) (3.0 4.0 3.0 4.0))

(show (numerator -10/4) (denominator -10/4) (denominator 0) (numerator 0.75) (denominator 0.75))
; CHECK: (-5 2 1 3.0 4.0)
(show (rationalize 355/113 1/100) (rationalize -0.26 1/50) (rationalize 1/4 -1/2))
; CHECK: (22/7 -0.25 0)
(show (rationalize 3 +inf.0) (rationalize +inf.0 3) (rationalize +inf.0 +inf.0))
; CHECK: (0.0 +inf.0 +nan.0)

(show (number->string -255 16) (number->string 1e21) (number->string 1/3 3))
; CHECK: ("-ff" "1.0e+21" "1/10")
(show (string->number "zz" 36) (string->number "#e1.5") (string->number "1/0"))
; CHECK: (1295 3/2 #f)
(show (string->number "#e1e999999999") (string->number "") (string->number "٣"))
; CHECK: (#f #f #f)

(culprits (exact +inf.0) (exact +nan.0) (inexact 'a) (round +i) (numerator +inf.0))
; CHECK: (exact exact inexact round numerator)
(culprits (number->string 1 1) (string->number "1" 37) (string->number 1) (rationalize +i 1))
; CHECK: (number->string string->number string->number rationalize)
