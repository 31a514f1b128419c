;;; The functions of JavaScript's Math.

(%define-numeric (js-abs x) (%flfabs x))
(%define-numeric (js-acos x) (%flacos x))
(%define-numeric (js-acosh x) (%flacosh x))
(%define-numeric (js-asin x) (%flasin x))
(%define-numeric (js-asinh x) (%flasinh x))
(%define-numeric (js-atan x) (%flatan x))
(%define-numeric (js-atanh x) (%flatanh x))
(%define-numeric (js-cbrt x) (%flcbrt x))
(%define-numeric (js-ceil x) (%flceil x))
(%define-numeric (js-cos x) (%flcos x))
(%define-numeric (js-cosh x) (%flcosh x))
(%define-numeric (js-exp x) (%flexp x))
(%define-numeric (js-expm1 x) (%flexpm1 x))
(%define-numeric (js-floor x) (%flfloor x))
(%define-numeric (js-fround x) (%flfround x))
(%define-numeric (js-ln x) (%fllog x))
(%define-numeric (js-log1p x) (%fllog1p x))
(%define-numeric (js-log10 x) (%fllog10 x))
(%define-numeric (js-log2 x) (%fllog2 x))
(%define-numeric (js-sin x) (%flsin x))
(%define-numeric (js-sinh x) (%flsinh x))
(%define-numeric (js-sqrt x) (%flsqrt x))
(%define-numeric (js-tan x) (%fltan x))
(%define-numeric (js-tanh x) (%fltanh x))
(%define-numeric (js-trunc x) (%fltrunc x))
(%define-numeric (js-atan2 y x) (%flatan2 y x))
(%define-numeric (js-sign x) (sign x))
(%define-numeric (js-clz32 x) (%to-flonum (%fx- 32 (integer-length (%js-bits x)))))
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

(%define-numeric (js-imul x y) (%js-bitwise %multiply-bits x y))

;; Halves go up. Adding 0.5 first would round 0.49999999999999994 to 1, and lose a zero's sign.
(%define-numeric (js-round x)
  (let ((above (%flceil x)))
    (if (%> (%subtract above 0.5) x) (%subtract above 1.0) above)))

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

(define js-max (%lambda/numeric-fold %higher -inf.0))
(define js-min (%lambda/numeric-fold %lower +inf.0))
(define js-hypot (%lambda/numeric-fold %flhypot 0.0))
