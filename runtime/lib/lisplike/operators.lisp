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

(define js+ (%lambda/left-fold %sum (() 0.0) ((x) x)))
(define js* (%lambda/left-fold %product (() 1.0) ((x) (%number x))))

(define-call-syntax js+
  (syntax-rules ()
    ((_ operand ...) (%chain-operands %sum operand ...))))

(define-call-syntax js*
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %product left right other ...))))

(%define-numeric (js- x y) (%subtract x y))
(%define-numeric (js/ x y) (%divide x y))
(%define-numeric (js^ x y) (%power x y))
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

(%define-bit-operator js& %bitwise-and)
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

(%define-function (js< left right) (%compare %< left right))
(%define-function (js> left right) (%compare %> left right))
(%define-function (js<= left right) (%compare %<= left right))
(%define-function (js>= left right) (%compare %>= left right))

(define (%loosely-equal-mixed? left right)
  (if (or (%unspecified? left) (and (procedure? left) (procedure? right)))
      (eq? left right)
      (%= (%compare-mixed left right) 0.0)))

(define-inline (%loosely-equal? left right)
  (if (and (%flonum? left) (%flonum? right))
      (%= left right)
      (%loosely-equal-mixed? left right)))

(%define-function (js= left right) (%loosely-equal? left right))
(%define-function (js!= left right) (not (%loosely-equal? left right)))
(%define-function (js== left right) (%js-strictly-equal? left right))

;;; Logic. A direct call stops at the operand that decides.

(%define-function (js! value) (not (%truthy? value)))

(define js&& (%lambda/operator js&&))
(define js-or (%lambda/operator js-or))

(define-call-syntax js&&
  (syntax-rules ()
    ((_ left right) (let ((value left)) (if (%truthy? value) right value)))
    ((_ left next other . others) (js&& left (js&& next other . others)))))

(define-call-syntax js-or
  (syntax-rules ()
    ((_ left right) (let ((value left)) (if (%truthy? value) value right)))
    ((_ left next other . others) (js-or left (js-or next other . others)))))
