;;; The functions of the C library on flonums. Outside its domain, each gives NaN.

;;> e to that power.
(%define-fl (flexp x) (%flexp x))
;;> 2 to that power.
(%define-fl (flexp2 x) (%flexp2 x))
;;> eˣ − 1, accurate near zero.
(%define-fl (flexp-1 x) (%flexpm1 x))
;;> The square root.
(%define-fl (flsqrt x) (%flsqrt x))
;;> The cube root.
(%define-fl (flcbrt x) (%flcbrt x))
;;> The natural logarithm.
(%define-fl (fllog x) (%fllog x))
;;> ln(1 + x), accurate near zero.
(%define-fl (fllog1+ x) (%fllog1p x))
;;> The logarithm in base 2.
(%define-fl (fllog2 x) (%fllog2 x))
;;> The logarithm in base 10.
(%define-fl (fllog10 x) (%fllog10 x))
;;> The square root of the sum of the squares.
(%define-fl (flhypot x y) (%flhypot x y))
;;> x to the power y.
(%define-fl (flexpt x y) (%flpower x y))

;;> A procedure that gives logarithms in that base.
(define (make-fllog-base base)
  (%expect (and (%flonum? base) (> base 1.0)) "a flonum above 1" base)
  (cond ((= base 2.0) fllog2)
        ((= base 10.0) fllog10)
        (else (lambda (x) (/ (fllog x) (%fllog base))))))

;;; Angles

;;> The sine.
(%define-fl (flsin x) (%flsin x))
;;> The cosine.
(%define-fl (flcos x) (%flcos x))
;;> The tangent.
(%define-fl (fltan x) (%fltan x))
;;> The inverse sine.
(%define-fl (flasin x) (%flasin x))
;;> The inverse cosine.
(%define-fl (flacos x) (%flacos x))
;;> The hyperbolic sine.
(%define-fl (flsinh x) (%flsinh x))
;;> The hyperbolic cosine.
(%define-fl (flcosh x) (%flcosh x))
;;> The hyperbolic tangent.
(%define-fl (fltanh x) (%fltanh x))
;;> The inverse hyperbolic sine.
(%define-fl (flasinh x) (%flasinh x))
;;> The inverse hyperbolic cosine.
(%define-fl (flacosh x) (%flacosh x))
;;> The inverse hyperbolic tangent.
(%define-fl (flatanh x) (%flatanh x))

;;> (flatan [y] x) The inverse tangent, or the angle of the point (x, y).
(define flatan
  (case-lambda
    ((x) (%expect-flonum x) (%flatan x))
    ((y x) (%expect-flonum y x) (%flatan2 y x))))

;;; Special functions

;;> The error function.
(%define-fl (flerf x) (%flerf x))
;;> One less the error function.
(%define-fl (flerfc x) (%flerfc x))
;;> The gamma function.
(%define-fl (flgamma x) (%flgamma x))

;;> Two values: the logarithm of the magnitude of Γ(x), and its sign as 1.0 or -1.0.
(%define-fl (flloggamma x)
  (values (%fllgamma x)
          (if (and (negative? x) (not (integer? x)) (finite? x) (odd? (%flfloor x))) -1.0 1.0)))

(define-syntax %bessel
  (syntax-rules ()
    ((_ function order x)
     (begin (%expect (and (%fixnum? order) (< (abs order) #x7FFFFFFF)) "a small integer" order)
            (%expect-flonum x)
            (function (%to-flonum order) x)))))

;;> The Bessel function of the first kind.
(define (flfirst-bessel order x) (%bessel %fljn order x))
;;> The Bessel function of the second kind.
(define (flsecond-bessel order x) (%bessel %flyn order x))
