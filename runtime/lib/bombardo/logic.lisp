;;; Predicates, equality and the logical functions.

;;> (null? value) Whether the value is `null`, the empty list.
(define-lenient (b:null? value) (null? value))
;;> (empty? value) Whether the value is the empty list. The same as `null?`.
(define-lenient (empty? value) (null? value))
;;> (symbol? value) Whether the value is a symbol.
(define-lenient (b:symbol? value) (symbol? value))
;;> (pair? value) Whether the value is a pair.
(define-lenient (b:pair? value) (pair? value))
;;> (list? value) Whether the value is `null`, or a chain of pairs that ends in `null`.
(define-lenient (b:list? value) (list? value))
;;> (string? value) Whether the value is a string.
(define-lenient (b:string? value) (string? value))
;;> (bool? value) Whether the value is `true` or `false`.
(define-lenient (bool? value) (boolean? value))
;;> (number? value) Whether the value is a number of any type, `char` included.
(define-lenient (b:number? value) (or (real? value) (%typed? value)))
;;> (proc? value) Whether the value is a function, a macro or a special form.
(define-lenient (proc? value) (or (procedure? value) (%operative? value)))

(define-inline (%same? left right)
  (if (or (symbol? right) (%fixnum? right) (null? right))
      (eq? left right)
      (%same-structure? left right)))

(define (%same-structure? left right)
  (cond ((and (%flonum? left) (%flonum? right)) (%= left right))
        ((eq? left right))
        ((and (pair? left) (pair? right))
         ;; equal? copes with cycles, but tells typed numbers apart by identity.
         (if (circular-list? left)
             (equal? left right)
             (%same-elements? left right)))
        ((and (%typed? left) (%typed? right))
         (and (eq? (%typed-type left) (%typed-type right))
              (%= (%typed-value left) (%typed-value right))))
        (else (equal? left right))))

(define (%same-elements? left right)
  (if (and (pair? left) (pair? right))
      (and (%same? (car left) (car right)) (%same-elements? (cdr left) (cdr right)))
      (%same? left right)))

;;> (eq? a b) Whether the values have the same structure. Numbers must have the same type too, and a
;;>   table is equal only to itself.
(define-lenient (b:eq? left right) (%same? left right))
;;> (neq? a b) Whether the values differ: the opposite of `eq?`.
(define-lenient (neq? left right) (not (%same? left right)))

(define-syntax %boolean
  (syntax-rules ()
    ((_ expression)
     (let ((value expression))
       (%expect (boolean? value) "true or false" value)
       value))))

;;> (not boolean) The opposite boolean. Any other value is an error.
(define-lenient (b:not value) (not (%boolean value)))

;;> (xor a b ...) Whether an odd number of two or more booleans are `true`.
(define xor
  (%lambda/left-fold (lambda (left right) (not (eq? (%boolean left) (%boolean right))))))

;;> (imp a b ...) Implication of two or more booleans, folded from the left: `false` only if `a` is
;;>   `true` and `b` is `false`.
(define imp
  (%lambda/left-fold (lambda (left right)
                       (let ((premise (%boolean left)) (conclusion (%boolean right)))
                         (or (not premise) conclusion)))))
