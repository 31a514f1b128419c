;;; Constants, and the functions of one number.

(define b:PI 3.141592653589793)
(define b:E 2.718281828459045)

(define-syntax %define-on-doubles
  (syntax-rules ()
    ((_ (name primitive) ...)
     (begin (define-lenient (name value) (primitive (%double (%who) value))) ...))))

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

(%define-roundings (b:ceil %flceil) (b:floor %flfloor) (b:trunc %fltrunc))

(define-lenient (b:abs value)
  (cond ((%flonum? value) (%flfabs value))
        ((exact-integer? value) (%wrap-long (abs value)))
        (else (%convert (%type-of value) (abs (%real (%who) value))))))

(define-lenient (b:sign value)
  (if (%< (%real (%who) value) 0) -1 1))

(define-inline (%parity who value)
  (let ((number (%real who value)))
    (if (exact-integer? number)
        (%bitwise-and number 1)
        (%flfabs (%flfmod (%to-flonum number) 2.0)))))

(define-lenient (b:even? value) (%= (%parity (%who) value) 0))
(define-lenient (b:odd? value) (%= (%parity (%who) value) 1))

;; Without a base, the natural logarithm. Bases 2 and 10 have exact routines of their own.
(define-lenient (b:log value base)
  (let ((number (%double (%who) value)))
    (if (null? base)
        (%fllog number)
        (let ((base (%double (%who) base)))
          (cond ((%= base 2.0) (%fllog2 number))
                ((%= base 10.0) (%fllog10 number))
                ((%= base 1.0) +nan.0)
                (else (%divide (%fllog number) (%fllog base))))))))

(define-lenient (getTime) (current-second))
