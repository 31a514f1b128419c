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
(%define-numeric (js& x y) (%js-bitwise %bitwise-and x y))
(%define-numeric (js-bit-or x y) (%js-bitwise %bitwise-or x y))
(%define-numeric (js~ x) (%js-from-bits (%bitwise-xor (%js-bits x) #xFFFFFFFF)))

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

;;; Logic. A direct call evaluates its second operand only if that is the result.

(%define-function (js! value) (not (%truthy? value)))

(define js&& (%lambda/lenient js&& (left right) (js&& left right)))
(define js-or (%lambda/lenient js-or (left right) (js-or left right)))

(define-call-syntax js&&
  (syntax-rules ()
    ((_ left right) (let ((value left)) (if (%truthy? value) right value)))))

(define-call-syntax js-or
  (syntax-rules ()
    ((_ left right) (let ((value left)) (if (%truthy? value) value right)))))
