; Powers, roots, logarithms, trigonometry and complex parts.
; RUN: %check-all

(define (show . results) (write results) (newline))
(define-syntax culprits
  (syntax-rules ()
    ((_ call ...) (show (guard (problem (#t (error-object-tag problem))) call) ...))))

(define (near? actual expected) (< (magnitude (- actual expected)) 1e-12))

(show (sqrt 49) (sqrt 4/9) (sqrt 2) (sqrt 6.25) (sqrt -9) (sqrt -4.0) (sqrt -3-4i) (sqrt -0.0))
; CHECK: (7 2/3 1.4142135623730951 2.5 +3i 0.0+2.0i 1-2i -0.0)
(show (= (sqrt (expt 10 400)) (expt 10 200)) (sqrt (+ (expt 10 400) 1)))
; CHECK: (#t 1.0e+200)
(show (call-with-values (lambda () (exact-integer-sqrt (- (expt 10 18) 1))) list))
; CHECK: ((999999999 1999999998))

(show (expt 3 40) (expt -2/3 -3) (expt 0 0) (expt 0.0 0) (expt 1+i 8) (expt 9 1/2))
; CHECK: (12157665459056928801 -27/8 1 1.0 16 3)
(show (expt 2.0 -2) (expt -2.0 3) (expt -2 3.0) (expt 4 0.5) (expt 0 2.0) (expt 0 1+i))
; CHECK: (0.25 -8.0 -8.0 2.0 0.0 0)
(define huge-odd (+ (expt 10 30) 1))
(show (expt -1 huge-odd) (expt +i huge-odd) (expt 0 huge-odd) (expt -1.0 huge-odd))
; CHECK: (-1 +i 0 -1.0)
(show (near? (expt -8 1/3) (make-rectangular 1 (sqrt 3))) (near? (expt +i +i) (exp (/ PI -2))))
; CHECK: (#t #t)
(show (expt 3 200 1000) (expt 3 -1 7) (expt 2 5 -7) (expt 2 huge-odd 3))
; CHECK: (1 5 -3 2)

(show (exp 0) (log 1) (log 0) (log 1000 10) (log 8 2) (log -1))
; CHECK: (1.0 0.0 -inf.0 3.0 3.0 0.0+3.141592653589793i)
(show (near? (log (expt 10 400)) (* 400 LN10)) (near? (log 81 3) 4) (near? (exp (* +i PI)) -1))
; CHECK: (#t #t #t)
(show (sin 0) (cos 0) (tan 0.0) (asin 1) (acos 1) (atan 1 -1))
; CHECK: (0.0 1.0 0.0 1.5707963267948966 0.0 2.356194490192345)
(show (near? (sin (asin 2)) 2) (near? (cos (acos 1+i)) 1+i) (near? (tan (atan 2+i)) 2+i))
; CHECK: (#t #t #t)
(show (negative? (imag-part (asin 2))) (positive? (imag-part (asin -2))))
; CHECK: (#t #t)

(show (make-rectangular 1 0) (make-rectangular 1 2.0) (make-polar 2 0) (real-part 5))
; CHECK: (1 1.0+2.0i 2 5)
(show (imag-part 2.5) (imag-part 1-2i) (magnitude -3+4i) (magnitude 3.0+4.0i) (magnitude -2))
; CHECK: (0 -2 5 5.0 2)
(show (angle 2) (angle -2) (angle +i) (near? (make-polar 2 (/ PI 2)) +2i))
; CHECK: (0 3.141592653589793 1.5707963267948966 #t)

(culprits (expt 0 -1) (expt 2 3 0) (expt 2 -1 4) (expt 2.0 3 5) (expt 'a 2) (sqrt 'a))
; CHECK: (expt expt expt expt expt sqrt)
(culprits (exact-integer-sqrt -1) (sin 'a) (log 'a) (atan +i 1) (magnitude 'a))
; CHECK: (exact-integer-sqrt sin log atan magnitude)

; A result too large to hold is refused before any work is done.
(culprits (expt 10 (expt 10 10)) (expt 1/2 huge-odd) (expt 1+i (expt 10 12)))
; CHECK: (expt expt expt)
(culprits (arithmetic-shift 1 (expt 2 31)) (arithmetic-shift -1 huge-odd))
; CHECK: (arithmetic-shift arithmetic-shift)
