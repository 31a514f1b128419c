;;; Equality, order and logic.

(define (%same-structure? left right)
  (cond ((and (pair? left) (pair? right))
         (and (%same? (car left) (car right)) (%same-structure? (cdr left) (cdr right))))
        ((and (string? left) (string? right)) (%string=? left right))
        (else (eq? left right))))

(define-inline (%same? left right)
  (cond ((and (%fixnum? left) (%fixnum? right)) (eq? left right))
        ((and (number? left) (number? right)) (%= left right))
        ((or (null? left) (null? right)) (eq? left right))
        (else (%same-structure? left right))))

;; Orders two numbers, or two strings.
(define-syntax %ordered?
  (syntax-rules ()
    ((_ compare left right)
     (if (and (string? left) (string? right))
         (compare (%string-compare left right) 0)
         (compare left right)))))

;; A procedure that tells whether the expression holds for each argument and the next.
(define-syntax %lambda/chain
  (syntax-rules ()
    ((_ (left right) holds)
     (case-lambda
       (() #t)
       ((left right) holds)
       ((first . others)
        (let loop ((left first) (others others))
          (or (null? others)
              (let ((right (car others)))
                (and holds (loop right (cdr others)))))))))))

;;> (= value ...) Whether all the values have the same structure. Numbers compare by value, so `1`
;;>   and `1.0` do.
(define jcli= (%lambda/chain (left right) (%same? left right)))
;;> (equal? value ...) Whether all the values are one object, as numbers of one type and value are.
;;>   To compare the contents of lists or strings, use `=`.
(define jcli-equal? (%lambda/chain (left right) (eqv? left right)))
;;> (< value ...) Whether each number, or each string, is less than the next.
(define jcli< (%lambda/chain (left right) (%ordered? %< left right)))
;;> (> value ...) Whether each number, or each string, is greater than the next.
(define jcli> (%lambda/chain (left right) (%ordered? %> left right)))
;;> (<= value ...) Whether each number, or each string, is less than or equal to the next.
(define jcli<= (%lambda/chain (left right) (%ordered? %<= left right)))
;;> (>= value ...) Whether each number, or each string, is greater than or equal to the next.
(define jcli>= (%lambda/chain (left right) (%ordered? %>= left right)))

;;> (!= left right) Whether the two values differ in structure: the opposite of `=`.
(define-inline (jcli!= left right)
  (not (%same? left right)))

(define-syntax %define-open-coded
  (syntax-rules ()
    ((_ name (test ...))
     (define-call-syntax name
       (syntax-rules ()
         ((_ first second)
          (let ((left first) (right second))
            (test ... left right))))))))

(%define-open-coded jcli= (%same?))
(%define-open-coded jcli< (%ordered? %<))
(%define-open-coded jcli> (%ordered? %>))
(%define-open-coded jcli<= (%ordered? %<=))
(%define-open-coded jcli>= (%ordered? %>=))

;;; A call by name stops at the first operand that decides the result.

;;> (and value ...) `#f` if any value is `#f`, and otherwise `#t`. A call by name evaluates nothing
;;>   after the first `#f`.
(define (jcli-and . conditions)
  (not (memq #f conditions)))

;;> (or value ...) `#t` if any value is not `#f`, and otherwise `#f`. A call by name evaluates
;;>   nothing after the first such value.
(define (jcli-or . conditions)
  (and (any values conditions) #t))

(define-call-syntax jcli-and
  (syntax-rules ()
    ((_ condition ...) (and condition ... #t))))

(define-call-syntax jcli-or
  (syntax-rules ()
    ((_ condition ...) (if (or condition ...) #t #f))))
