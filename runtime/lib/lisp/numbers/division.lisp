;;; Integer division and divisors. quotient, remainder and modulo are primitives.

;; The `general` procedure handles every case that could raise an error, so that the error has the
;; caller's name.
(define-syntax %divide-with
  (syntax-rules ()
    ((_ for-fixnums general n d)
     (if (and (%fixnum? n) (%fixnum? d) (not (eq? d 0)))
         (for-fixnums n d)
         (general (%who) n d)))))

(define-inline (%fixnum-floor-quotient n d)
  (if (and (%< (%bitwise-xor n d) 0) (not (eq? (remainder n d) 0)))
      (%subtract (quotient n d) 1)
      (quotient n d)))

;;> The quotient, rounded towards zero.
(define-inline (truncate-quotient n d) (%divide-with quotient %truncate-quotient n d))
;;> The remainder that has the sign of the dividend.
(define-inline (truncate-remainder n d) (%divide-with remainder %truncate-remainder n d))
;;> The quotient, rounded down.
(define-inline (floor-quotient n d) (%divide-with %fixnum-floor-quotient %floor-quotient n d))
;;> The remainder that has the sign of the divisor.
(define-inline (floor-remainder n d) (%divide-with modulo %floor-remainder n d))

;;> Two values: `truncate-quotient` and `truncate-remainder`.
(define-inline (truncate/ n d)
  (values (%divide-with quotient %truncate-quotient n d) (truncate-remainder n d)))

;;> Two values: `floor-quotient` and `floor-remainder`.
(define-inline (floor/ n d)
  (values (%divide-with %fixnum-floor-quotient %floor-quotient n d) (floor-remainder n d)))

;; Applies an operation on exact integers to integers of either exactness.
(define-syntax %on-integers
  (syntax-rules ()
    ((_ operation first second)
     (let ((left first) (right second))
       (if (and (exact-integer? left) (exact-integer? right))
           (operation left right)
           (%to-flonum (operation (%integer-value (%who) left) (%integer-value (%who) right))))))))

(define (%lcm left right)
  (if (eq? right 0)
      0
      (abs (* left (quotient right (%gcd left right))))))

(define-syntax %common-divisor
  (syntax-rules ()
    ((_ left right) (%on-integers %gcd left right))))

(define-syntax %common-multiple
  (syntax-rules ()
    ((_ left right) (%on-integers %lcm left right))))

;;> (gcd integer ...) The greatest common divisor.
(define gcd (%lambda/left-fold %common-divisor (() 0) ((n) (%common-divisor n 0))))
;;> (lcm integer ...) The least common multiple.
(define lcm (%lambda/left-fold %common-multiple (() 1) ((n) (%common-multiple n 1))))
