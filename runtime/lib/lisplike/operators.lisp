;;; The operators. Each has a short path for numbers, and converts other values as in JavaScript.

;; Whether the value turns into a string where an operator has the choice.
(define-inline (%textual? value)
  (or (string? value) (procedure? value)))

(define (%add-mixed left right)
  (if (or (%textual? left) (%textual? right))
      (string-append (%text left) (%text right))
      (%add (%number left) (%number right))))

(define-inline (%sum left right)
  (if (and (%flonum? left) (%flonum? right))
      (%add left right)
      (%add-mixed left right)))

(define-inline (%product left right)
  (%multiply (%number left) (%number right)))

;;> (+ a b ...) Adds from the left, or joins the texts once either side is a string.
(define js+ (%lambda/left-fold %sum (() 0.0) ((x) x)))
;;> (* a b ...) The product of the operands, each converted to a number.
(define js* (%lambda/left-fold %product (() 1.0) ((x) (%number x))))

(define-call-syntax js+
  (syntax-rules ()
    ((_ operand ...) (%chain-operands %sum operand ...))))

(define-call-syntax js*
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %product left right other ...))))

;;> (- a b) The difference. It takes exactly two operands, so a negation is `(- 0 x)`.
(%define-numeric (js- x y) (%subtract x y))
;;> (/ a b) The quotient. Dividing by zero gives an infinity or `NaN`.
(%define-numeric (js/ x y) (%divide x y))
;;> (^ base exponent) The base raised to the exponent, as by `pow`.
(%define-numeric (js^ x y) (%power x y))
;;> (~ a) The bitwise complement, as a signed 32-bit integer.
(%define-numeric (js~ x) (%js-from-bits (%bitwise-xor (%js-bits x) #xFFFFFFFF)))

;; An operator of two or more operands as a value, which folds its arguments from the left.
(define-syntax %lambda/operator
  (syntax-rules ()
    ((_ operator)
     (%lambda/left-fold operator
       (() (operator undefined undefined))
       ((only) (operator only undefined))))))

(define-syntax %define-bit-operator
  (syntax-rules ()
    ((_ name primitive)
     (begin
       (define-inline (%combine left right) (%js-bitwise primitive (%number left) (%number right)))
       (define name (%lambda/operator %combine))
       (define-call-syntax name
         (syntax-rules ()
           ((_ left right . others) (%chain-operands %combine left right . others))))))))

;;> (& a b ...) The bitwise and of two or more operands, as a signed 32-bit integer.
(%define-bit-operator js& %bitwise-and)
;;> (| a b ...) The bitwise or of two or more operands, as a signed 32-bit integer.
(%define-bit-operator js-bit-or %bitwise-or)

;;; Comparisons

;; Negative, zero or positive, or NaN if the values have no order.
(define (%compare-mixed left right)
  (if (and (%textual? left) (%textual? right))
      (%to-flonum (%string-compare (%text left) (%text right)))
      (let ((x (%number left)) (y (%number right)))
        (if (%= x y) 0.0 (%subtract x y)))))

(define-syntax %compare
  (syntax-rules ()
    ((_ holds? left right)
     (if (and (%flonum? left) (%flonum? right))
         (holds? left right)
         (holds? (%compare-mixed left right) 0.0)))))

;;> (< a b) Whether `a` is less than `b`. Two strings compare by code point, other values as
;;>   numbers.
(%define-function (js< left right) (%compare %< left right))
;;> (> a b) Whether `a` is greater than `b`. Two strings compare by code point, other values as
;;>   numbers.
(%define-function (js> left right) (%compare %> left right))
;;> (<= a b) Whether `a` is at most `b`. Two strings compare by code point, other values as numbers.
(%define-function (js<= left right) (%compare %<= left right))
;;> (>= a b) Whether `a` is at least `b`. Two strings compare by code point, other values as
;;>   numbers.
(%define-function (js>= left right) (%compare %>= left right))

(define (%loosely-equal-mixed? left right)
  (if (or (%unspecified? left) (and (procedure? left) (procedure? right)))
      (eq? left right)
      (%= (%compare-mixed left right) 0.0)))

(define-inline (%loosely-equal? left right)
  (if (and (%flonum? left) (%flonum? right))
      (%= left right)
      (%loosely-equal-mixed? left right)))

;;> (= a b) Loose equality, which is JavaScript's `==`: `(= "1" 1)` is true.
(%define-function (js= left right) (%loosely-equal? left right))
;;> (!= a b) Loose inequality: the opposite of `=`.
(%define-function (js!= left right) (not (%loosely-equal? left right)))
;;> (== a b) Strict equality, which is JavaScript's `===`: values of different types are never
;;>   equal.
(%define-function (js== left right) (%js-strictly-equal? left right))

;;; Logic. A direct call stops at the operand that decides.

;;> (! a) Whether the operand is false: `false`, `0`, `NaN`, `""` or `undefined`.
(%define-function (js! value) (not (%truthy? value)))

;;> (&& a b ...) The first of two or more operands that is false, or else the last. Those after it
;;>   are not evaluated.
(define js&& (%lambda/operator js&&))
;;> (|| a b ...) The first of two or more operands that is true, or else the last. Those after it
;;>   are not evaluated.
(define js-or (%lambda/operator js-or))

(define-call-syntax js&&
  (syntax-rules ()
    ((_ left right) (let ((value left)) (if (%truthy? value) right value)))
    ((_ left next other . others) (js&& left (js&& next other . others)))))

(define-call-syntax js-or
  (syntax-rules ()
    ((_ left right) (let ((value left)) (if (%truthy? value) value right)))
    ((_ left next other . others) (js-or left (js-or next other . others)))))
