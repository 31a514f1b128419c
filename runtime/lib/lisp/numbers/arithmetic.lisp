;;; The four operations. Direct calls become chains of two-operand primitives.

;; A procedure that folds its arguments from the left. The clauses cover the counts below two.
(define-syntax %lambda/left-fold
  (syntax-rules ()
    ((_ operation clause ...)
     (case-lambda
       clause ...
       ((left right) (operation left right))
       ((left right . others)
        (let loop ((result (operation left right)) (others others))
          (if (pair? others)
              (loop (operation result (car others)) (cdr others))
              result)))))))

;; The same fold, written out over the operands of a direct call.
(define-syntax %chain-operands
  (syntax-rules ()
    ((_ operation result) result)
    ((_ operation left right . others)
     (%chain-operands operation (operation left right) . others))))

;; Each yields its operand, a variable, once it has the type.
(define-syntax %checked-number
  (syntax-rules ()
    ((_ variable) (begin (%expect (number? variable) "a number" variable) variable))))

(define-syntax %checked-real
  (syntax-rules ()
    ((_ variable) (begin (%expect (real? variable) "a real number" variable) variable))))

(define-syntax %checked-exact-integer
  (syntax-rules ()
    ((_ variable)
     (begin (%expect (exact-integer? variable) "an exact integer" variable) variable))))

;;> (+ z ...) The sum.
(define + (%lambda/left-fold %add (() 0) ((z) (%checked-number z))))
;;> (* z ...) The product.
(define * (%lambda/left-fold %multiply (() 1) ((z) (%checked-number z))))
;;> (- z z ...) The first less the others. Of one, the negation.
(define - (%lambda/left-fold %subtract ((z) (%negate z))))
;;> (/ z z ...) The first divided by the others. Of one, the reciprocal.
(define / (%lambda/left-fold %divide ((z) (%divide 1 z))))

(define-call-syntax +
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %add left right other ...))))

(define-call-syntax *
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %multiply left right other ...))))

(define-call-syntax -
  (syntax-rules ()
    ((_ z) (%negate z))
    ((_ left right other ...) (%chain-operands %subtract left right other ...))))

(define-call-syntax /
  (syntax-rules ()
    ((_ z) (%divide 1 z))
    ((_ left right other ...) (%chain-operands %divide left right other ...))))

;;> The number times itself.
(define-inline (square z) (%multiply z z))

;;> The magnitude of a real number.
(define-inline (abs x)
  (cond ((%flonum? x) (%flfabs x))
        ((%< x 0) (%negate x))
        (else x)))
