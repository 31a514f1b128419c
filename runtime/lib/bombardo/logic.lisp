;;; Predicates, equality and the logical functions.

(define-lenient (b:null? value) (null? value))
(define-lenient (empty? value) (null? value))
(define-lenient (b:symbol? value) (symbol? value))
(define-lenient (b:pair? value) (pair? value))
(define-lenient (b:list? value) (list? value))
(define-lenient (b:string? value) (string? value))
(define-lenient (bool? value) (boolean? value))
(define-lenient (b:number? value) (or (real? value) (%typed? value)))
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

(define-lenient (b:eq? left right) (%same? left right))
(define-lenient (neq? left right) (not (%same? left right)))

(define-syntax %boolean
  (syntax-rules ()
    ((_ expression)
     (let ((value expression))
       (%expect (boolean? value) "true or false" value)
       value))))

(define-lenient (b:not value) (not (%boolean value)))

(define xor
  (%lambda/left-fold (lambda (left right) (not (eq? (%boolean left) (%boolean right))))))

(define imp
  (%lambda/left-fold (lambda (left right)
                       (let ((premise (%boolean left)) (conclusion (%boolean right)))
                         (or (not premise) conclusion)))))
