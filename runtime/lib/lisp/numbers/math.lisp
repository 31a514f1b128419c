;;; Mathematical constants and functions beyond R7RS, under the names that JavaScript gives them.
;;; Apart from pow and ln they take real numbers, and give NaN outside their real domain.

(define E 2.718281828459045)
(define LN2 0.6931471805599453)
(define LN10 2.302585092994046)
(define LOG2E 1.4426950408889634)
(define LOG10E 0.4342944819032518)
(define PI 3.141592653589793)
(define SQRT1_2 0.7071067811865476)
(define SQRT2 1.4142135623730951)

(define-inline (sinh x) (%flsinh (%to-flonum x)))
(define-inline (cosh x) (%flcosh (%to-flonum x)))
(define-inline (tanh x) (%fltanh (%to-flonum x)))
(define-inline (asinh x) (%flasinh (%to-flonum x)))
(define-inline (acosh x) (%flacosh (%to-flonum x)))
(define-inline (atanh x) (%flatanh (%to-flonum x)))
(define-inline (cbrt x) (%flcbrt (%to-flonum x)))
(define-inline (expm1 x) (%flexpm1 (%to-flonum x)))
(define-inline (log1p x) (%fllog1p (%to-flonum x)))
(define-inline (fround x) (%flfround (%to-flonum x)))
(define-inline (atan2 y x) (%angle-of y x))

(define-inline (ceil x) (%round-with %flceil %ceiling x))
(define-inline (trunc x) (%round-with %fltrunc %truncate x))
(define-inline (ln z) (%natural-log z))
(define (pow base power) (%raise-to base power))

;; An exact number beyond the range of flonums goes through its natural logarithm.
(define-syntax %log-in-base
  (syntax-rules ()
    ((_ for-flonum log-of-base x)
     (let ((nearest (%to-flonum x)))
       (if (or (%flonum? x) (%<= x 0) (< 1e-300 nearest +inf.0))
           (for-flonum nearest)
           (%divide (%to-flonum (%log x)) log-of-base))))))

(define (log2 x) (%log-in-base %fllog2 LN2 x))
(define (log10 x) (%log-in-base %fllog10 LN10 x))

(define-syntax %hypotenuse
  (syntax-rules ()
    ((_ x y) (%flhypot (%to-flonum x) (%to-flonum y)))))

(define hypot (%lambda/left-fold %hypotenuse (() 0.0) ((x) (%flfabs (%to-flonum x)))))

;; Keeps the exactness of its argument. Zeros and NaN are their own sign.
(define (sign x)
  (cond ((%> x 0) (if (%flonum? x) 1.0 1))
        ((%< x 0) (if (%flonum? x) -1.0 -1))
        (else x)))

;; The integer part of a real modulo 2^32, and zero for infinities and NaN.
(define (%low-32-bits x)
  (if (finite? x)
      (%bitwise-and (exact (truncate x)) #xFFFFFFFF)
      0))

(define (clz32 x)
  (- 32 (integer-length (%low-32-bits (%checked-real x)))))

(define (imul x y)
  (let* ((product (* (%low-32-bits (%checked-real x)) (%low-32-bits (%checked-real y))))
         (unsigned (%bitwise-and product #xFFFFFFFF)))
    (- (%bitwise-xor unsigned #x80000000) #x80000000)))
