;;; Constants, and the functions of one number.

;;> `#PI`: The ratio of a circle's circumference to its diameter.
(define b:PI 3.141592653589793)
;;> `#E`: The base of natural logarithms, about 2.718.
(define b:E 2.718281828459045)

(define-syntax %define-on-doubles
  (syntax-rules ()
    ((_ (name primitive) ...)
     (begin (define-lenient (name value) (primitive (%double (%who) value))) ...))))

;;> (sqrt number) The square root, as a `double`.
;;> (exp number) The constant `#E` raised to the number.
;;> (ln number) The natural logarithm.
;;> (ld number) The logarithm to base 10, not to base 2.
;;> (sin angle) The sine of an angle in radians.
;;> (cos angle) The cosine of an angle in radians.
;;> (tan angle) The tangent of an angle in radians.
;;> (asin number) The arc sine, in radians.
;;> (acos number) The arc cosine, in radians.
;;> (atan number) The arc tangent, in radians.
;;> (sinh number) The hyperbolic sine.
;;> (cosh number) The hyperbolic cosine.
;;> (tanh number) The hyperbolic tangent.
(%define-on-doubles
 (b:sqrt %flsqrt) (b:exp %flexp) (b:ln %fllog) (b:ld %fllog10)
 (b:sin %flsin) (b:cos %flcos) (b:tan %fltan)
 (b:asin %flasin) (b:acos %flacos) (b:atan %flatan)
 (b:sinh %flsinh) (b:cosh %flcosh) (b:tanh %fltanh))

;; Each keeps the type of its argument.
(define-syntax %define-roundings
  (syntax-rules ()
    ((_ (name primitive) ...)
     (begin (define-lenient (name value)
              (let ((number (%real (%who) value)))
                (cond ((not (%flonum? number)) value)
                      ((%typed? value) (%convert 'float (primitive number)))
                      (else (primitive number)))))
            ...))))

;;> (ceil number) The least whole number that is not below it, in the same type.
;;> (floor number) The greatest whole number that is not above it, in the same type.
;;> (trunc number) The whole part, rounded towards zero, in the same type.
(%define-roundings (b:ceil %flceil) (b:floor %flfloor) (b:trunc %fltrunc))

;;> (abs number) The absolute value, in the same type.
(define-lenient (b:abs value)
  (cond ((%flonum? value) (%flfabs value))
        ((exact-integer? value) (%wrap-long (abs value)))
        (else (%convert (%type-of value) (abs (%real (%who) value))))))

;;> (sign number) -1 for a negative number, and 1 for any other, zero included.
(define-lenient (b:sign value)
  (if (%< (%real (%who) value) 0) -1 1))

(define-inline (%parity who value)
  (let ((number (%real who value)))
    (if (exact-integer? number)
        (%bitwise-and number 1)
        (%flfabs (%flfmod (%to-flonum number) 2.0)))))

;;> (even? number) Whether the number is whole and even.
(define-lenient (b:even? value) (%= (%parity (%who) value) 0))
;;> (odd? number) Whether the number is whole and odd.
(define-lenient (b:odd? value) (%= (%parity (%who) value) 1))

;; Bases 2 and 10 have exact routines of their own.
;;> (log number [base]) The logarithm to the base, or without one the natural logarithm.
(define-lenient (b:log value base)
  (let ((number (%double (%who) value)))
    (if (null? base)
        (%fllog number)
        (let ((base (%double (%who) base)))
          (cond ((%= base 2.0) (%fllog2 number))
                ((%= base 10.0) (%fllog10 number))
                ((%= base 1.0) +nan.0)
                (else (%divide (%fllog number) (%fllog base))))))))

;;> (getTime) The seconds since 1970 began in UTC, as a `double`.
(define-lenient (getTime) (current-second))
