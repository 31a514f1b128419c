;;; Arithmetic on doubles. `+` and `-` also join and cut symbols.

;; Callers in other languages may pass any real number.
(define-inline (%number who value)
  (if (%flonum? value) value (%other-number who value)))

(define (%other-number who value)
  (if (real? value) (%to-flonum value) (%refuse who "expected a number, got" value)))

(define-inline (%sum left right)
  (if (symbol? left)
      (%concatenate (list left right))
      (%add (%number "+" left) (%number "+" right))))

(define-inline (%difference left right)
  (%subtract (%number "-" left) (%number "-" right)))

(define-inline (%product left right)
  (%multiply (%number "*" left) (%number "*" right)))

(define-inline (%ratio left right)
  (let ((dividend (%number "/" left))
        (divisor (%number "/" right)))
    (if (%= divisor 0.0)
        (%refuse "/" "zero division")
        (%divide dividend divisor))))

(define-inline (%three-operand-difference first second third)
  (if (symbol? first)
      (%subsymbol first second third)
      (%difference (%difference first second) third)))

(define xs+
  (%lambda/left-fold %sum
    (() 0.0)
    ((only) (if (symbol? only) only (%number "+" only)))))

(define xs-
  (%lambda/left-fold %difference
    (() 0.0)
    ((only) (%subtract 0.0 (%number "-" only)))
    ((first second third) (%three-operand-difference first second third))))

(define xs* (%lambda/left-fold %product (() 1.0) ((only) (%number "*" only))))
(define xs/ (%lambda/left-fold %ratio ((only) (%number "/" only))))

(define-inline (xs< left right)
  (%truth (%< (%number "<" left) (%number "<" right))))

(define-inline (xs> left right)
  (%truth (%> (%number ">" left) (%number ">" right))))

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
