;;; Lists, symbols and equality.

;;> (cons value list) The list with the value in front. The second argument must be a list or `nil`.
(define-inline (xs-cons head tail)
  (if (or (pair? tail) (null? tail))
      (cons head tail)
      (%refuse "cons" "expected a pair or nil as the second argument, got" tail)))

;;> (car list) The first element. `nil` is an error.
(define-inline (xs-car pair)
  (if (pair? pair) (car pair) (%refuse "car" "expected a pair, got" pair)))

;;> (cdr list) The list without its first element. `nil` is an error.
(define-inline (xs-cdr pair)
  (if (pair? pair) (cdr pair) (%refuse "cdr" "expected a pair, got" pair)))

;;> (symbol? value) Whether the value is a symbol.
(define-inline (xs-symbol? value) (%truth (symbol? value)))
;;> (number? value) Whether the value is a number.
(define-inline (xs-number? value) (%truth (real? value)))
;;> (pair? value) Whether the value is a list with at least one element.
(define-inline (xs-pair? value) (%truth (pair? value)))

(define-inline (%same? left right)
  (cond ((and (%flonum? left) (%flonum? right)) (%= left right))
        ((symbol? right) (eq? left right))
        (else (%same-structure? left right))))

(define (%same-structure? left right)
  (cond ((and (pair? left) (pair? right))
         (and (%same-structure? (car left) (car right))
              (%same-structure? (cdr left) (cdr right))))
        ((and (real? left) (real? right)) (%= left right))
        (else (eq? left right))))

;;> (= a b ...) Whether two or more values all have the same structure.
(define xs=
  (case-lambda
    ((left right) (%truth (%same? left right)))
    ((left right . others)
     (%truth (every (lambda (other) (%same-structure? left other)) (cons right others))))))

;;> (len symbol) (len number) The number of characters in the symbol, or in the number's text. It
;;>   does not take a list.
(define (len value)
  (if (or (symbol? value) (real? value))
      (%to-flonum (string-length (%show value)))
      (%refuse "len" "expected a symbol, got" value)))

;;> (symbol->number symbol) The number that the symbol spells, such as `2.5` or `3/4`. Any other
;;>   symbol is an error.
(define (symbol->number symbol)
  (let ((data (and (symbol? symbol) (%parse-lispxs (symbol->string symbol)))))
    (if (and (pair? data) (null? (cdr data)) (%flonum? (car data)))
        (car data)
        (%refuse "symbol->number" "expected a symbol that spells a number, got" symbol))))

;;> (number->symbol number) The symbol that spells the number as `write` prints it.
(define (number->symbol number)
  (string->symbol (%show (%number "number->symbol" number))))

(define (%concatenate symbols)
  (define (text-of symbol)
    (if (symbol? symbol) (symbol->string symbol) (%refuse "+" "expected a symbol, got" symbol)))
  (string->symbol (string-join (map text-of symbols) "")))

(define (%subsymbol symbol start end)
  (let ((text (symbol->string symbol))
        (start (%number "-" start))
        (end (%number "-" end)))
    (if (and (integer? start) (integer? end) (<= 0 start end (string-length text)))
        (string->symbol (substring text (%flonum->integer start) (%flonum->integer end)))
        (%refuse "-" "the range is not within the symbol:" symbol start end))))

;; Data from a C host. Symbols stand for text.
(define (%from-host value)
  (cond ((real? value) (%to-flonum value))
        ((string? value) (string->symbol value))
        ((boolean? value) (%truth value))
        (else value)))
