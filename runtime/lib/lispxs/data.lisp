;;; Lists, symbols and equality.

(define-inline (xs-cons head tail)
  (if (or (pair? tail) (null? tail))
      (cons head tail)
      (%refuse "cons" "expected a pair or nil as the second argument, got" tail)))

(define-inline (xs-car pair)
  (if (pair? pair) (car pair) (%refuse "car" "expected a pair, got" pair)))

(define-inline (xs-cdr pair)
  (if (pair? pair) (cdr pair) (%refuse "cdr" "expected a pair, got" pair)))

(define-inline (xs-symbol? value) (%truth (symbol? value)))
(define-inline (xs-number? value) (%truth (real? value)))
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

(define xs=
  (case-lambda
    ((left right) (%truth (%same? left right)))
    ((left right . others)
     (%truth (every (lambda (other) (%same-structure? left other)) (cons right others))))))

(define (len value)
  (if (or (symbol? value) (real? value))
      (%to-flonum (string-length (%show value)))
      (%refuse "len" "expected a symbol, got" value)))

(define (symbol->number symbol)
  (let ((data (and (symbol? symbol) (%parse-lispxs (symbol->string symbol)))))
    (if (and (pair? data) (null? (cdr data)) (%flonum? (car data)))
        (car data)
        (%refuse "symbol->number" "expected a symbol that spells a number, got" symbol))))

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
