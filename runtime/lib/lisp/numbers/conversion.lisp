;;; Exactness, rounding, fractions and text.

(define-syntax %to-exact
  (syntax-rules ()
    ((_ z)
     (cond ((%fixnum? z) z)
           ((and (%flonum? z) (%= z (%fltrunc z))) (%flonum->integer z))
           (else (%exact (%who) z))))))

(define-syntax %to-inexact
  (syntax-rules ()
    ((_ z) (if (real? z) (%to-flonum z) (%inexact z)))))

;;> The exact number with the same value.
(define-inline (exact z) (%to-exact z))
;;> The nearest inexact number.
(define-inline (inexact z) (%to-inexact z))
;;> The same as `exact`.
(define-inline (inexact->exact z) (%to-exact z))
;;> The same as `inexact`.
(define-inline (exact->inexact z) (%to-inexact z))

(define-syntax %round-with
  (syntax-rules ()
    ((_ round-flonum round-rational x)
     (cond ((%flonum? x) (round-flonum x))
           ((%fixnum? x) x)
           (else (round-rational (%checked-real x)))))))

;;> Rounded down.
(define-inline (floor x) (%round-with %flfloor %floor x))
;;> Rounded up.
(define-inline (ceiling x) (%round-with %flceil %ceiling x))
;;> Rounded towards zero.
(define-inline (truncate x) (%round-with %fltrunc %truncate x))
;;> The nearest integer, or of two the even one.
(define-inline (round x) (%round-with %flrint %round x))

(define-syntax %fraction-part
  (syntax-rules ()
    ((_ part q)
     (if (%flonum? q)
         (%to-flonum (part (%exact (%who) q)))
         (part (%checked-real q))))))

;;> The numerator in lowest terms.
(define (numerator q) (%fraction-part %numerator q))
;;> The denominator in lowest terms.
(define (denominator q) (%fraction-part %denominator q))

;; The rational with the smallest denominator from `low` to `high`, which are exact and positive.
;; It shares the terms that their continued fractions have in common.
(define (%simplest-between low high)
  (let ((whole (floor low)))
    (cond ((= whole low) whole)
          ((< whole (floor high)) (+ whole 1))
          (else (+ whole (/ (%simplest-between (/ (- high whole)) (/ (- low whole)))))))))

(define (%simplest-near x tolerance)
  (cond ((<= (abs x) tolerance) 0)
        ((negative? x) (- (%simplest-near (- x) tolerance)))
        (else (%simplest-between (- x tolerance) (+ x tolerance)))))

;;> The simplest fraction within y of x.
(define (rationalize x y)
  (let ((x (%checked-real x))
        (tolerance (abs (%checked-real y))))
    (cond ((and (exact? x) (exact? tolerance)) (%simplest-near x tolerance))
          ((or (nan? x) (nan? tolerance)) +nan.0)
          ((infinite? tolerance) (if (infinite? x) +nan.0 0.0))
          ((infinite? x) x)
          (else (inexact (%simplest-near (exact x) (exact tolerance)))))))

;;> (number->string z [radix]) The number as text.
(define number->string (%lambda/default (z (radix 10)) (%number->string z radix)))
;;> (string->number text [radix]) The number that the text spells, or `#f`.
(define string->number (%lambda/default (text (radix 10)) (%string->number text radix)))
