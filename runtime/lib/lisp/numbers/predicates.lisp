;;; Questions about one number.

;;> The same as `number?`.
(define-inline (complex? object) (number? object))

(define-inline (%finite-flonum? x) (%< (%flfabs x) +inf.0))

;;> Whether the object is a real number that is finite.
(define (rational? object)
  (if (%flonum? object)
      (%finite-flonum? object)
      (%exact-rational? object)))

;;> Whether the object is an integer, exact or not.
(define-inline (integer? object)
  (or (exact-integer? object)
      (and (%flonum? object) (%whole-flonum? object))))

(define (%whole-flonum? x)
  (and (%finite-flonum? x) (%= x (%fltrunc x))))

;; The parts of a complex number share their exactness.
(define-syntax %inexact?
  (syntax-rules ()
    ((_ z) (%flonum? (if (real? z) z (real-part z))))))

;;> Whether the number is exact.
(define (exact? z) (not (%inexact? z)))
;;> Whether the number is inexact.
(define (inexact? z) (%inexact? z))

;; Whether either part of `z` is a flonum that passes the test.
(define-syntax %has-flonum-part?
  (syntax-rules ()
    ((_ z (part) test)
     (let ((passes? (lambda (part) (and (%flonum? part) test))))
       (if (real? z)
           (passes? z)
           (or (passes? (real-part z)) (passes? (imag-part z))))))))

;;> Whether the number is neither infinite nor NaN.
(define (finite? z) (not (%has-flonum-part? z (x) (not (%finite-flonum? x)))))
;;> Whether a part of the number is infinite.
(define (infinite? z) (%has-flonum-part? z (x) (%= (%flfabs x) +inf.0)))
;;> Whether a part of the number is NaN.
(define (nan? z) (%has-flonum-part? z (x) (not (%= x x))))

;;> Whether it is zero.
(define-inline (zero? z) (%= z 0))
;;> Whether it is above zero.
(define-inline (positive? x) (%> x 0))
;;> Whether it is below zero.
(define-inline (negative? x) (%< x 0))

(define-syntax %lowest-bit
  (syntax-rules ()
    ((_ n)
     (if (%fixnum? n)
         (%bitwise-and n 1)
         (%bitwise-and (%integer-value (%who) n) 1)))))

;;> Whether the integer is even.
(define-inline (even? n) (eq? (%lowest-bit n) 0))
;;> Whether the integer is odd.
(define-inline (odd? n) (eq? (%lowest-bit n) 1))
