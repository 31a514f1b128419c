;;; Arithmetic on doubles. `+` and `-` also join and cut symbols.

;; Callers in other languages may pass any real number.
(define (%number who value)
  (if (real? value) (%to-flonum value) (%refuse who "expected a number, got" value)))

;; The variables themselves are the operands of the primitive, which lets the optimiser guess that
;; they are doubles.
(define-syntax %on-doubles
  (syntax-rules ()
    ((_ primitive left right otherwise)
     (if (and (%flonum? left) (%flonum? right)) (primitive left right) otherwise))))

(define (%other-sum left right)
  (if (symbol? left)
      (%concatenate (list left right))
      (%add (%number "+" left) (%number "+" right))))

(define (%other-difference left right) (%subtract (%number "-" left) (%number "-" right)))
(define (%other-product left right) (%multiply (%number "*" left) (%number "*" right)))

(define (%other-ratio left right)
  (let ((dividend (%number "/" left))
        (divisor (%number "/" right)))
    (if (%= divisor 0.0) (%refuse "/" "zero division") (%divide dividend divisor))))

(define-inline (%sum left right) (%on-doubles %add left right (%other-sum left right)))

(define-inline (%difference left right)
  (%on-doubles %subtract left right (%other-difference left right)))

(define-inline (%product left right)
  (%on-doubles %multiply left right (%other-product left right)))

(define-inline (%ratio left right)
  (if (and (%flonum? left) (%flonum? right) (not (%= right 0.0)))
      (%divide left right)
      (%other-ratio left right)))

(define-inline (%three-operand-difference first second third)
  (if (symbol? first)
      (%subsymbol first second third)
      (%difference (%difference first second) third)))

;;> (+ number ...) (+ symbol symbol ...) The sum of the numbers, or the symbol that joins the texts
;;>   of the symbols.
(define xs+
  (%lambda/left-fold %sum
    (() 0.0)
    ((only) (if (symbol? only) only (%number "+" only)))))

;;> (- number ...) (- symbol start end) The first number minus the rest, or the negation of a single
;;>   one. Of a symbol, the characters from `start` up to, but not including, `end`, counted from 0.
(define xs-
  (%lambda/left-fold %difference
    (() 0.0)
    ((only) (%subtract 0.0 (%number "-" only)))
    ((first second third) (%three-operand-difference first second third))))

;;> (* number ...) The product, or 1 for no numbers.
(define xs* (%lambda/left-fold %product (() 1.0) ((only) (%number "*" only))))
;;> (/ number divisor ...) The number divided by each divisor in turn. Dividing by zero is an error.
(define xs/ (%lambda/left-fold %ratio ((only) (%number "/" only))))

(define (%other-less? who left right) (%< (%number who left) (%number who right)))

;;> (< a b) Whether the first number is less than the second.
(define-inline (xs< left right)
  (%truth (%on-doubles %< left right (%other-less? "<" left right))))

;;> (> a b) Whether the first number is greater than the second.
(define-inline (xs> left right)
  (%truth (%on-doubles %> left right (%other-less? ">" right left))))

(define-call-syntax xs+
  (syntax-rules ()
    ((_ left right other ...) (%fold-operands %sum left right other ...))))

(define-call-syntax xs-
  (syntax-rules ()
    ((_ first second third) (%three-operand-difference first second third))
    ((_ left right other ...) (%fold-operands %difference left right other ...))))

(define-call-syntax xs*
  (syntax-rules ()
    ((_ left right other ...) (%fold-operands %product left right other ...))))

(define-call-syntax xs/
  (syntax-rules ()
    ((_ left right other ...) (%fold-operands %ratio left right other ...))))

(define-call-syntax xs=
  (syntax-rules ()
    ((_ left right) (%truth (%same? left right)))))
