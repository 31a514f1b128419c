;;; Mathematical constants and functions beyond R7RS, under the names that JavaScript gives them.
;;; Apart from pow and ln they take real numbers, and give NaN outside their real domain.

;;> e.
(define E 2.718281828459045)
;;> The natural logarithm of 2.
(define LN2 0.6931471805599453)
;;> The natural logarithm of 10.
(define LN10 2.302585092994046)
;;> The logarithm of e in base 2.
(define LOG2E 1.4426950408889634)
;;> The logarithm of e in base 10.
(define LOG10E 0.4342944819032518)
;;> π.
(define PI 3.141592653589793)
;;> The square root of 1/2.
(define SQRT1_2 0.7071067811865476)
;;> The square root of 2.
(define SQRT2 1.4142135623730951)

;;> The hyperbolic sine.
(define-inline (sinh x) (%flsinh (%to-flonum x)))
;;> The hyperbolic cosine.
(define-inline (cosh x) (%flcosh (%to-flonum x)))
;;> The hyperbolic tangent.
(define-inline (tanh x) (%fltanh (%to-flonum x)))
;;> The inverse hyperbolic sine.
(define-inline (asinh x) (%flasinh (%to-flonum x)))
;;> The inverse hyperbolic cosine.
(define-inline (acosh x) (%flacosh (%to-flonum x)))
;;> The inverse hyperbolic tangent.
(define-inline (atanh x) (%flatanh (%to-flonum x)))
;;> The cube root.
(define-inline (cbrt x) (%flcbrt (%to-flonum x)))
;;> eˣ − 1, accurate near zero.
(define-inline (expm1 x) (%flexpm1 (%to-flonum x)))
;;> ln(1 + x), accurate near zero.
(define-inline (log1p x) (%fllog1p (%to-flonum x)))
;;> The nearest single-precision value.
(define-inline (fround x) (%flfround (%to-flonum x)))
;;> The angle of the point (x, y).
(define-inline (atan2 y x) (%angle-of y x))

;;> The same as `ceiling`.
(define-inline (ceil x) (%round-with %flceil %ceiling x))
;;> The same as `truncate`.
(define-inline (trunc x) (%round-with %fltrunc %truncate x))
;;> The natural logarithm.
(define-inline (ln z) (%natural-log z))
;;> The same as `expt`.
(define (pow base power) (%raise-to base power))

;; An exact number beyond the range of flonums goes through its natural logarithm.
(define-syntax %log-in-base
  (syntax-rules ()
    ((_ for-flonum log-of-base x)
     (let ((nearest (%to-flonum x)))
       (if (or (%flonum? x) (%<= x 0) (< 1e-300 nearest +inf.0))
           (for-flonum nearest)
           (%divide (%to-flonum (%log x)) log-of-base))))))

;;> The logarithm in base 2.
(define (log2 x) (%log-in-base %fllog2 LN2 x))
;;> The logarithm in base 10.
(define (log10 x) (%log-in-base %fllog10 LN10 x))

(define-syntax %hypotenuse
  (syntax-rules ()
    ((_ x y) (%flhypot (%to-flonum x) (%to-flonum y)))))

;;> (hypot x ...) The square root of the sum of the squares.
(define hypot (%lambda/left-fold %hypotenuse (() 0.0) ((x) (%flfabs (%to-flonum x)))))

;;> −1, 0 or 1, as exact as x. NaN gives NaN.
(define (sign x)
  (cond ((%> x 0) (if (%flonum? x) 1.0 1))
        ((%< x 0) (if (%flonum? x) -1.0 -1))
        (else x)))

;; The integer part of a real modulo 2^32, and zero for infinities and NaN.
(define (%low-32-bits x)
  (if (finite? x)
      (%bitwise-and (exact (truncate x)) #xFFFFFFFF)
      0))

;;> The number of leading zeros in the low 32 bits.
(define (clz32 x)
  (- 32 (integer-length (%low-32-bits (%checked-real x)))))

;;> The product, wrapped to a signed 32-bit integer.
(define (imul x y)
  (let* ((product (* (%low-32-bits (%checked-real x)) (%low-32-bits (%checked-real y))))
         (unsigned (%bitwise-and product #xFFFFFFFF)))
    (- (%bitwise-xor unsigned #x80000000) #x80000000)))
