;;; Questions about one number.

(define-inline (complex? object) (number? object))

(define-inline (%finite-flonum? x) (%< (%flfabs x) +inf.0))

(define (rational? object)
  (if (%flonum? object)
      (%finite-flonum? object)
      (%exact-rational? object)))

(define-inline (integer? object)
  (or (exact-integer? object)
      (and (%flonum? object) (%whole-flonum? object))))

(define (%whole-flonum? x)
  (and (%finite-flonum? x) (%= x (%fltrunc x))))

;; The parts of a complex number share their exactness.
(define-syntax %inexact?
  (syntax-rules ()
    ((_ z) (%flonum? (if (real? z) z (real-part z))))))

(define (exact? z) (not (%inexact? z)))
(define (inexact? z) (%inexact? z))

;; Whether either part of `z` is a flonum that passes the test.
(define-syntax %has-flonum-part?
  (syntax-rules ()
    ((_ z (part) test)
     (let ((passes? (lambda (part) (and (%flonum? part) test))))
       (if (real? z)
           (passes? z)
           (or (passes? (real-part z)) (passes? (imag-part z))))))))

(define (finite? z) (not (%has-flonum-part? z (x) (not (%finite-flonum? x)))))
(define (infinite? z) (%has-flonum-part? z (x) (%= (%flfabs x) +inf.0)))
(define (nan? z) (%has-flonum-part? z (x) (not (%= x x))))

(define-inline (zero? z) (%= z 0))
(define-inline (positive? x) (%> x 0))
(define-inline (negative? x) (%< x 0))

(define-syntax %lowest-bit
  (syntax-rules ()
    ((_ n)
     (if (%fixnum? n)
         (%bitwise-and n 1)
         (%bitwise-and (%integer-value (%who) n) 1)))))

(define-inline (even? n) (eq? (%lowest-bit n) 0))
(define-inline (odd? n) (eq? (%lowest-bit n) 1))
