;;; Arithmetic on unbounded integers and floats.

;;> (+ number ...) The sum, or 0 for no numbers.
(define jcli+ (%lambda/left-fold %add (() 0) ((x) (%checked-number x))))
;;> (* number ...) The product, or 1 for no numbers.
(define jcli* (%lambda/left-fold %multiply (() 1) ((x) (%checked-number x))))

(define-call-syntax jcli+
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %add left right other ...))))

(define-call-syntax jcli*
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %multiply left right other ...))))

;; A procedure that combines all its arguments but the first, and then takes that from the first.
(define-syntax %lambda/inverse
  (syntax-rules ()
    ((_ inverse combine single-clause)
     (case-lambda
       single-clause
       ((left right) (inverse left right))
       ((left right . others)
        (inverse left (%fold (other others) (total right) (combine total other))))))))

;;> (- number number ...) The first number minus the sum of the rest, or the negation of a single
;;>   one.
(define jcli- (%lambda/inverse %subtract %add ((x) (%negate x))))

(define-call-syntax jcli-
  (syntax-rules ()
    ((_ left right other ...) (%subtract left (%chain-operands %add right other ...)))))

(define-syntax %expect-divisor
  (syntax-rules ()
    ((_ variable) (if (%= variable 0) (%fail "division by zero")))))

(define-inline (%converts-exactly? x)
  (or (%flonum? x) (%small-exponent? x)))

;; Large integers are divided exactly, and only the quotient is rounded.
(define-syntax %float-quotient
  (syntax-rules ()
    ((_ left right)
     (let ((dividend left) (divisor right))
       (%expect-divisor divisor)
       (if (and (%converts-exactly? dividend) (%converts-exactly? divisor))
           (%divide (%to-flonum dividend) (%to-flonum divisor))
           (%to-flonum (%divide dividend divisor)))))))

;;> (/ number number ...) The first number over the product of the rest, or the reciprocal of a
;;>   single one. It is always a float, and dividing by zero is an error.
(define jcli/ (%lambda/inverse %float-quotient %multiply ((x) (%float-quotient 1 x))))

(define-call-syntax jcli/
  (syntax-rules ()
    ((_ left right other ...) (%float-quotient left (%chain-operands %multiply right other ...)))))

;;> (abs number) The absolute value.
(define-inline (jcli-abs x)
  (%expect (real? x) "a number" x)
  (abs x))

(define (%float-modulo x modulus)
  (let ((rest (%flfmod x modulus)))
    (cond ((%= rest 0.0) (if (%< modulus 0.0) -0.0 0.0))
          ((eq? (%< rest 0.0) (%< modulus 0.0)) rest)
          (else (%add rest modulus)))))

;;> (modulo number divisor) The remainder, with the sign of the divisor. It takes floats too.
(define-inline (jcli-modulo x modulus)
  (%expect-divisor modulus)
  (if (and (exact-integer? x) (exact-integer? modulus))
      (modulo x modulus)
      (%float-modulo (%to-flonum (%checked-number x)) (%to-flonum modulus))))

;;> (expt base exponent [modulus]) The power, which is a float if either number is one or the
;;>   exponent is negative. With a modulus it is the modular power, and all three must be integers.
(define jcli-expt
  (case-lambda
    ((base exponent)
     (if (and (exact-integer? base) (exact-integer? exponent) (%>= exponent 0))
         (%raise-to base exponent)
         (let ((x (%to-flonum (%checked-number base)))
               (y (%to-flonum (%checked-number exponent))))
           (cond ((and (%= x 0.0) (%< y 0.0)) (%fail "division by zero"))
                 ((and (%< x 0.0) (%< (%flfloor y) y))
                  (%fail "a negative number has no fractional power:" base exponent))
                 (else (%flpower x y))))))
    ((base exponent modulus) (%expt-modulo base exponent modulus))))
