;;; Conditions, loops, arithmetic and comparisons.

(define (%object-condition value)
  (cond ((or (null? value) (%unspecified? value)) #f)
        ((number? value)
         (%raise-error 'invalid_conditional "a number is not a condition:" (list value)))
        (else #t)))

(define-inline (%condition value)
  (if (boolean? value) value (%object-condition value)))

;; A `while` whose value, or whose `prev`, is used.
(define-syntax %while-with
  (syntax-rules ()
    ((_ previous test body)
     (let loop ((previous (%unspecified)))
       (if test (loop body) previous)))))

;; Exact numbers come only from code in other languages.
(%define-rare (%convert-to-number who value)
  (if (real? value)
      (%to-flonum value)
      (%raise-wrong-type who "a number" value)))

(define-inline (%number who value)
  (if (%flonum? value) value (%convert-to-number who value)))

;; Defines the syntax for a keyword that applies the operation to two numbers.
(define-syntax %define-binary
  (syntax-rules ()
    ((_ name keyword (operation ...))
     (define-syntax name
       (syntax-rules ()
         ((_ first second)
          (let* ((left first) (right second))
            (operation ... (%number 'keyword left) (%number 'keyword right)))))))))

(define-syntax %keyword:+
  (syntax-rules ()
    ((_ operand ...) (%chain-operands %add (%number '+ operand) ...))))

(define-syntax %keyword:*
  (syntax-rules ()
    ((_ operand ...) (%chain-operands %multiply (%number '* operand) ...))))

(define-syntax %keyword:-
  (syntax-rules ()
    ((_ operand ...) (- (%number '- operand) ...))))

;; fmod is slow, and whole operands are the usual ones.
(define-inline (%float-remainder x y)
  (if (and (%> x 0.0) (%>= y 1.0) (%js-safe? x) (%js-safe? y))
      (let ((dividend (%flonum->integer x))
            (divisor (%flonum->integer y)))
        (if (and (%= (%to-flonum dividend) x) (%= (%to-flonum divisor) y))
            (%to-flonum (remainder dividend divisor))
            (%flfmod x y)))
      (%flfmod x y)))

;; Divides the whole parts.
(define-syntax %divide-wholes
  (syntax-rules ()
    ((_ who for-integers for-flonums dividend divisor)
     (let ((x dividend) (y divisor))
       (cond ((%< (%flfabs y) 1.0) (%raise-error who "division by zero" '()))
             ((and (%js-safe? x) (%js-safe? y))
              (%to-flonum (for-integers (%flonum->integer x) (%flonum->integer y))))
             (else (for-flonums (%fltrunc x) (%fltrunc y))))))))

(define-inline (%truncated-quotient x y)
  (%fltrunc (%divide x y)))

(%define-binary %keyword:/ / (%divide))
(%define-binary %keyword:% % (%float-remainder))
(%define-binary %keyword:idiv idiv (%divide-wholes 'idiv quotient %truncated-quotient))
(%define-binary %keyword:imod imod (%divide-wholes 'imod remainder %flfmod))
(%define-binary %keyword:& & (%js-bitwise %bitwise-and))
(%define-binary |%keyword:\|| |\|| (%js-bitwise %bitwise-or))
(%define-binary %keyword:^ ^ (%js-bitwise %bitwise-xor))
(%define-binary %keyword:< < (%<))
(%define-binary %keyword:<= <= (%<=))
(%define-binary %keyword:> > (%>))
(%define-binary %keyword:>= >= (%>=))

(define-inline (%keyword:= left right)
  (%js-strictly-equal? left right))

(define-inline (%keyword:/= left right)
  (not (%js-strictly-equal? left right)))
