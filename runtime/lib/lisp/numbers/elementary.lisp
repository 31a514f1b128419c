;;; Powers, roots, logarithms, trigonometry and the polar form.
;;;
;;; sqrt and expt give an exact result where they can. The others always give an inexact one, which
;;; lets the compiler keep it unboxed.

;;> The square root, which is exact where it can be.
(define-inline (sqrt z)
  (if (and (%flonum? z) (%>= z 0.0))
      (%flsqrt z)
      (%sqrt z)))

;;> Two values: the square root, rounded down, and what is left over.
(define (exact-integer-sqrt n)
  (let ((root (%integer-sqrt n)))
    (values root (- n (square root)))))

;; Beyond 2^53 a flonum would lose the parity of the exponent.
(define-inline (%small-exponent? n)
  (and (%fixnum? n) (%< -9007199254740992 n) (%< n 9007199254740992)))

(define-syntax %raise-to
  (syntax-rules ()
    ((_ base power)
     (cond ((eq? power 2) (%multiply base base))
           ((and (%flonum? base)
                 (if (%flonum? power) (%>= base 0.0) (%small-exponent? power)))
            (%flpower base (%to-flonum power)))
           (else (%expt (%who) base power))))))

;;> (expt base power [modulus]) The base to that power. With a modulus, of exact integers and modulo
;;>   that.
(define expt
  (case-lambda
    ((base power) (%raise-to base power))
    ((base power modulus) (%expt-modulo base power modulus))))

(define-syntax %real-or-complex
  (syntax-rules ()
    ((_ for-flonum for-complex z)
     (if (real? z) (for-flonum (%to-flonum z)) (for-complex z)))))

;;> e to that power.
(define-inline (exp z) (%real-or-complex %flexp %complex-exp z))
;;> The sine.
(define-inline (sin z) (%real-or-complex %flsin %complex-sin z))
;;> The cosine.
(define-inline (cos z) (%real-or-complex %flcos %complex-cos z))
;;> The tangent.
(define-inline (tan z) (%real-or-complex %fltan %complex-tan z))

(define-inline (%has-real-arcsine? z)
  (and (real? z) (not (%> (abs z) 1))))

;;> The inverse sine.
(define (asin z) (if (%has-real-arcsine? z) (%flasin (%to-flonum z)) (%complex-asin z)))
;;> The inverse cosine.
(define (acos z) (if (%has-real-arcsine? z) (%flacos (%to-flonum z)) (%complex-acos z)))

;; The operands are variables.
(define-syntax %angle-of
  (syntax-rules ()
    ((_ y x)
     (if (and (or (%flonum? y) (%fixnum? y)) (or (%flonum? x) (%fixnum? x)))
         (%flatan2 (%to-flonum y) (%to-flonum x))
         (%angle-of-reals y x)))))

;;> (atan z) (atan y x) The inverse tangent, or the angle of the point (x, y).
(define atan
  (case-lambda
    ((z) (%real-or-complex %flatan %complex-atan z))
    ((y x) (%angle-of y x))))

(define-syntax %natural-log
  (syntax-rules ()
    ((_ z) (if (and (%flonum? z) (%> z 0.0)) (%fllog z) (%log z)))))

;; Bases 2 and 10 have functions of their own, which are exact at the powers of the base.
;;> (log z [base]) The logarithm, by default the natural one.
(define log
  (case-lambda
    ((z) (%natural-log z))
    ((z base)
     (cond ((and (%= base 2) (real? z) (%> z 0)) (log2 z))
           ((and (%= base 10) (real? z) (%> z 0)) (log10 z))
           (else (%divide (%log z) (%log base)))))))

;;> The distance of a number from zero.
(define (magnitude z)
  (if (real? z)
      (abs z)
      (let ((x (real-part z)) (y (imag-part z)))
        (if (and (%flonum? x) (%flonum? y))
            (%flhypot x y)
            (%sqrt (+ (square x) (square y)))))))

;;> The angle of a complex number.
(define (angle z)
  (if (and (%exact-rational? z) (%>= z 0))
      0
      (let ((y (imag-part z)) (x (real-part z)))
        (%angle-of y x))))
