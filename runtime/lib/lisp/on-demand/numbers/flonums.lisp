;;; Comparisons and arithmetic of flonums.

(%define-expectation %expect-flonum %flonum? "a flonum")

(define-syntax %define-fl
  (syntax-rules ()
    ((_ . parts) (%define-typed %expect-flonum . parts))))

;;> Whether the object is a flonum.
(define (flonum? object) (%flonum? object))
;;> The nearest flonum, or NaN for a number that is not real.
(define (flonum number) (if (real? (%checked-number number)) (%to-flonum number) +nan.0))

;;; Comparisons

;;> (fl=? x x ...) Whether all are equal.
(define fl=? (%lambda/typed-comparison %expect-flonum %=))
;;> (fl<? x x ...) Whether each is less than the next.
(define fl<? (%lambda/typed-comparison %expect-flonum %<))
;;> (fl>? x x ...) Whether each is greater than the next.
(define fl>? (%lambda/typed-comparison %expect-flonum %>))
;;> (fl<=? x x ...) Whether none is greater than the next.
(define fl<=? (%lambda/typed-comparison %expect-flonum %<=))
;;> (fl>=? x x ...) Whether none is less than the next.
(define fl>=? (%lambda/typed-comparison %expect-flonum %>=))
;;> Whether either is NaN.
(%define-fl (flunordered? x y) (or (nan? x) (nan? y)))
;;> Whether it is an integer.
(%define-fl (flinteger? x) (integer? x))
;;> Whether it is zero.
(%define-fl (flzero? x) (zero? x))
;;> Whether it is above zero.
(%define-fl (flpositive? x) (positive? x))
;;> Whether it is below zero.
(%define-fl (flnegative? x) (negative? x))
;;> Whether it is neither infinite nor NaN.
(%define-fl (flfinite? x) (finite? x))
;;> Whether it is infinite.
(%define-fl (flinfinite? x) (infinite? x))
;;> Whether it is NaN.
(%define-fl (flnan? x) (nan? x))
;;> Whether the integer is odd.
(%define-fl (flodd? x) (eq? (%lowest-bit x) 1))
;;> Whether the integer is even.
(%define-fl (fleven? x) (eq? (%lowest-bit x) 0))

(define %least-normal 2.2250738585072014e-308)

;;> Whether it is finite, not zero, and has all its precision.
(%define-fl (flnormalized? x) (<= %least-normal (%flfabs x) fl-greatest))
;;> Whether it is so near to zero that it has less precision.
(%define-fl (fldenormalized? x) (< 0.0 (%flfabs x) %least-normal))

;; Unlike `max` and `min`, these two pass over NaN.
(define-inline (%flonum-max x y) (if (or (%> y x) (nan? x)) y x))
(define-inline (%flonum-min x y) (if (or (%< y x) (nan? x)) y x))

;;> (flmax x ...) The greatest of them.
(define flmax (%lambda/typed-fold %expect-flonum %flonum-max (() -inf.0)))
;;> (flmin x ...) The least of them.
(define flmin (%lambda/typed-fold %expect-flonum %flonum-min (() +inf.0)))

;;; Arithmetic

;;> (fl+ x ...) The sum.
(define fl+ (%lambda/typed-fold %expect-flonum %add (() 0.0)))
;;> (fl* x ...) The product.
(define fl* (%lambda/typed-fold %expect-flonum %multiply (() 1.0)))
;;> (fl- x x ...) The first less the others. Of one, the negation.
(define fl- (%lambda/typed-fold %expect-flonum %subtract ((x) (%expect-flonum x) (- x))))
;;> (fl/ x x ...) The first divided by the others. Of one, the reciprocal.
(define fl/ (%lambda/typed-fold %expect-flonum %divide ((x) (%expect-flonum x) (/ 1.0 x))))

;; A direct call with more than two operands becomes several with two, and so makes no list.
(define-syntax %define-chaining
  (syntax-rules ()
    ((_ name ...)
     (begin (define-call-syntax name
              (syntax-rules ()
                ((_ first second third . others) (name (name first second) third . others))))
            ...))))

(%define-chaining fl+ fl* fl- fl/ flmax flmin)

;;> x × y + z, rounded only once.
(%define-fl (fl+* x y z) (%flfma x y z))
;;> The magnitude.
(%define-fl (flabs x) (%flfabs x))
;;> The magnitude of the difference.
(%define-fl (flabsdiff x y) (%flfabs (- x y)))
;;> The difference, or zero if that is negative.
(%define-fl (flposdiff x y) (if (<= x y) 0.0 (- x y)))
;;> The square.
(%define-fl (flsquare x) (* x x))
;;> 1.0 with the sign of x.
(%define-fl (flsgn x) (%flcopysign 1.0 x))
;;> The numerator in lowest terms.
(%define-fl (flnumerator x) (if (and (finite? x) (not (zero? x))) (numerator x) x))
;;> The denominator in lowest terms.
(%define-fl (fldenominator x) (cond ((finite? x) (denominator x)) ((nan? x) x) (else 1.0)))
;;> Rounded down.
(%define-fl (flfloor x) (%flfloor x))
;;> Rounded up.
(%define-fl (flceiling x) (%flceil x))
;;> The nearest integer, or of two the even one.
(%define-fl (flround x) (%flrint x))
;;> Rounded towards zero.
(%define-fl (fltruncate x) (%fltrunc x))
;;> The quotient, rounded towards zero.
(%define-fl (flquotient x y) (%fltrunc (/ x y)))
;;> The remainder that goes with `flquotient`.
(%define-fl (flremainder x y) (%flfmod x y))

;;> Two values: the remainder nearest to zero, and the nearest quotient as an exact integer.
(%define-fl (flremquo x y)
  (values (%flremainder x y)
          (if (and (finite? x) (finite? y) (not (zero? y))) (round (/ (exact x) (exact y))) 0)))

;;; The parts of a flonum

;;> The next flonum from x towards y.
(%define-fl (fladjacent x y) (%flnextafter x y))
;;> The magnitude of x with the sign of y.
(%define-fl (flcopysign x y) (%flcopysign x y))
;;> 1 if its sign is minus, and else 0.
(%define-fl (flsign-bit x) (if (negative? (%flcopysign 1.0 x)) 1 0))
;;> The power of two in it, as a flonum.
(%define-fl (flexponent x) (%fllogb x))

;;> x times two to that power.
(define (make-flonum x exponent)
  (%expect-flonum x)
  (%flscale x (%to-flonum (%checked-exact-integer exponent))))

;;> Two values: its whole part and its fraction.
(%define-fl (flinteger-fraction x)
  (values (%fltrunc x) (%flcopysign (if (infinite? x) 0.0 (- x (%fltrunc x))) x)))

;;> The power of two in it, as an exact integer.
(%define-fl (flinteger-exponent x)
  (cond ((zero? x) fl-integer-exponent-zero)
        ((nan? x) fl-integer-exponent-nan)
        ((infinite? x) 2147483647)
        (else (exact (%fllogb x)))))

;;> Two values: a fraction of a magnitude from 0.5 up to 1, and the power of two that goes with it.
(%define-fl (flnormalized-fraction-exponent x)
  (cond ((or (nan? x) (zero? x)) (values x 0))
        ((infinite? x) (values (%flcopysign 0.5 x) 1025))
        (else (let ((exponent (+ (flinteger-exponent x) 1)))
                (values (make-flonum x (- exponent)) exponent)))))
