; The four operations and the comparisons, called directly and as values.
; RUN: %check-all

(define (show . results) (write results) (newline))
(define-syntax culprits
  (syntax-rules ()
    ((_ call ...) (show (guard (problem (#t (error-object-tag problem))) call) ...))))

(show (+) (+ 5) (+ 1 2 3 4) (*) (* 5) (* 2 3 4) (- 5) (- 9 1 2) (/ 4) (/ 60 2 4))
; CHECK: (0 5 10 1 5 24 -5 6 1/4 15/2)
(show (apply + '(1 2 3)) (apply - '(1)) (apply * '()) (apply / '(1 2 3)) (map - '(5) '(3)))
; CHECK: (6 -1 1 1/6 (2))

; Results move between fixnums and bignums.
(show (+ 1152921504606846975 1) (- -1152921504606846976) (* 4294967296 -4294967296))
; CHECK: (1152921504606846976 1152921504606846976 -18446744073709551616)
(show (eqv? (- (expt 2 70) (- (expt 2 70) 3)) 3) (abs -1152921504606846976))
; CHECK: (#t 1152921504606846976)

(show (+ 1/6 1/3) (* 2/3 3/2) (/ 3 -6) (+ 1/2 0.25) (* 0 1.5) (- 0.0) (/ -1 0.0) (/ 0.0 0.0))
; CHECK: (1/2 1 -1/2 0.75 0.0 -0.0 -inf.0 +nan.0)
(show (* +i +i) (/ 1+2i 3-4i) (- 1+2i 0+2i) (* 2.0 1+i) (/ 1.0+1.0i +i) (square 1+i))
; CHECK: (-1 -1/5+2/5i 1 2.0+2.0i 1.0-1.0i +2i)
(show (abs -7) (abs -1/2) (abs -0.0) (square -1.5))
; CHECK: (7 1/2 0.0 2.25)

(show (< 1 2 3 4) (< 1 3 2 4) (>= 3 3 1) (= 1 1.0 1.0+0.0i) (apply > '(3 2 2)) (apply <= '(1)))
; CHECK: (#t #f #t #t #f #t)
(show (< +nan.0 1) (>= 1/2 +nan.0) (= +nan.0 +nan.0) (< -inf.0 (- (expt 10 400)) 1/3 +inf.0))
; CHECK: (#f #f #f #t)

; Comparison is by exact value.
(show (= 9007199254740993 9007199254740992.0) (> 9007199254740993 9007199254740992.0))
; CHECK: (#f #t)
(show (= 1/10 0.1) (< 1/10 0.1) (= (expt 2 80) (expt 2.0 80)) (< (expt 2.0 80) (+ (expt 2 80) 1)))
; CHECK: (#f #t #t #t)

(show (max 1 3 2) (min 1 3 2) (max 3 1.5) (min 1/2 1/3) (apply max '(1 2.0 5)) (min 4))
; CHECK: (3 1 3.0 1/3 5.0 4)
(show (max 1.0 +nan.0) (max +nan.0 1.0) (min +nan.0 1))
; CHECK: (+nan.0 +nan.0 +nan.0)

; Each operand is evaluated once, from left to right.
(define trail '())
(define (note x) (set! trail (cons x trail)) x)
(show (< (note 2) (note 1) (note 3)) (max (note 4) (note 5) (note 6)) (reverse trail))
; CHECK: (#f 6 (2 1 3 4 5 6))

(culprits (/ 1 0) (/ 1.5 0) (/ 0) (+ 'a) (* 1 2 "3") (- 'a) (apply + '(1 2 x)) (abs +i))
; CHECK: (/ / / + * - + abs)
(culprits (< 2 1 'a) (apply < '(2 1 a)) (> +i 1) (= 'a 1) (max 'a) (min 1 'a))
; CHECK: (< < > = max min)
(show (guard (problem (#t (error-object-message problem))) (/ 1/2 0)))
; CHECK: ("division by zero")
