;;; The functions of JavaScript's Math.

;;> (abs x) The absolute value.
(%define-numeric (js-abs x) (%flfabs x))
;;> (acos x) The arc cosine, in radians.
(%define-numeric (js-acos x) (%flacos x))
;;> (acosh x) The inverse hyperbolic cosine.
(%define-numeric (js-acosh x) (%flacosh x))
;;> (asin x) The arc sine, in radians.
(%define-numeric (js-asin x) (%flasin x))
;;> (asinh x) The inverse hyperbolic sine.
(%define-numeric (js-asinh x) (%flasinh x))
;;> (atan x) The arc tangent, in radians.
(%define-numeric (js-atan x) (%flatan x))
;;> (atanh x) The inverse hyperbolic tangent.
(%define-numeric (js-atanh x) (%flatanh x))
;;> (cbrt x) The cube root.
(%define-numeric (js-cbrt x) (%flcbrt x))
;;> (ceil x) The least whole number that is not below `x`.
(%define-numeric (js-ceil x) (%flceil x))
;;> (cos x) The cosine of an angle in radians.
(%define-numeric (js-cos x) (%flcos x))
;;> (cosh x) The hyperbolic cosine.
(%define-numeric (js-cosh x) (%flcosh x))
;;> (exp x) The constant `E` raised to `x`.
(%define-numeric (js-exp x) (%flexp x))
;;> (expm1 x) One less than `(exp x)`, and accurate for `x` near zero.
(%define-numeric (js-expm1 x) (%flexpm1 x))
;;> (floor x) The greatest whole number that is not above `x`.
(%define-numeric (js-floor x) (%flfloor x))
;;> (fround x) The nearest number of single precision.
(%define-numeric (js-fround x) (%flfround x))
;;> (ln x) The natural logarithm. Unlike `log`, it never prints.
(%define-numeric (js-ln x) (%fllog x))
;;> (log1p x) The natural logarithm of 1 plus `x`, accurate for `x` near zero.
(%define-numeric (js-log1p x) (%fllog1p x))
;;> (log10 x) The logarithm to base 10.
(%define-numeric (js-log10 x) (%fllog10 x))
;;> (log2 x) The logarithm to base 2.
(%define-numeric (js-log2 x) (%fllog2 x))
;;> (sin x) The sine of an angle in radians.
(%define-numeric (js-sin x) (%flsin x))
;;> (sinh x) The hyperbolic sine.
(%define-numeric (js-sinh x) (%flsinh x))
;;> (sqrt x) The square root, or `NaN` for a negative number.
(%define-numeric (js-sqrt x) (%flsqrt x))
;;> (tan x) The tangent of an angle in radians.
(%define-numeric (js-tan x) (%fltan x))
;;> (tanh x) The hyperbolic tangent.
(%define-numeric (js-tanh x) (%fltanh x))
;;> (trunc x) The whole part, rounded towards zero.
(%define-numeric (js-trunc x) (%fltrunc x))
;;> (atan2 y x) The angle of the point with those coordinates, in radians from minus `PI` to `PI`.
(%define-numeric (js-atan2 y x) (%flatan2 y x))
;;> (sign x) 1 for a positive number and -1 for a negative one. Zero and `NaN` stay as they are.
(%define-numeric (js-sign x) (sign x))
;;> (clz32 x) The number of leading zero bits in `x`, taken as a 32-bit integer.
(%define-numeric (js-clz32 x) (%to-flonum (%fx- 32 (integer-length (%js-bits x)))))
;;> (pow base exponent) The base raised to the exponent.
(%define-numeric (js-pow x y) (%power x y))

;; A call of `log` with one argument, in a place where its value is wanted.
(define-inline (%logarithm-or-print value)
  (if (real? value) (%fllog (%to-flonum value)) (js-log value)))

;; C gives 1 where the base is 1 or -1 and the exponent is not finite.
(define-inline (%power base exponent)
  (cond ((%= exponent 2.0) (%multiply base base))
        ((and (%= (%flfabs base) 1.0) (not (%< (%flfabs exponent) +inf.0))) +nan.0)
        (else (%flpower base exponent))))

;; By halves of the first factor, so that no product leaves the fixnums.
(define-inline (%multiply-bits left right)
  (let ((high (%bitwise-and (* (arithmetic-shift left -16) right) #xFFFF))
        (low (* (%bitwise-and left #xFFFF) right)))
    (%bitwise-and (+ (* high #x10000) low) #xFFFFFFFF)))

;;> (imul x y) The product of two 32-bit integers, wrapped to a signed 32-bit integer.
(%define-numeric (js-imul x y) (%js-bitwise %multiply-bits x y))

;; Adding 0.5 first would round 0.49999999999999994 to 1, and lose a zero's sign.
;;> (round x) The nearest whole number. Halves go up, so -2.5 gives -2.
(%define-numeric (js-round x)
  (let ((above (%flceil x)))
    (if (%> (%subtract above 0.5) x) (%subtract above 1.0) above)))

;;> (random) A random number from 0 up to, but not including, 1.
(define (js-random . ignored)
  (random))

;;; Those of any number of arguments

(define-syntax %lambda/numeric-fold
  (syntax-rules ()
    ((_ combine identity)
     (case-lambda
       ((left right) (combine (%number left) (%number right)))
       (items (%fold (item items) (result identity) (combine result (%number item))))))))

;; NaN wins, and zero is above minus zero.
(define-inline (%higher x y)
  (cond ((%> x y) x)
        ((%< x y) y)
        ((and (%= x y) (not (%= x 0.0))) x)
        (else (%add x y))))

(define-inline (%lower x y)
  (%negate (%higher (%negate x) (%negate y))))

;;> (max x ...) The greatest argument, or `NaN` if any is `NaN`. With none it is `-Infinity`.
(define js-max (%lambda/numeric-fold %higher -inf.0))
;;> (min x ...) The least argument, or `NaN` if any is `NaN`. With none it is `Infinity`.
(define js-min (%lambda/numeric-fold %lower +inf.0))
;;> (hypot x ...) The square root of the sum of the squares.
(define js-hypot (%lambda/numeric-fold %flhypot 0.0))
