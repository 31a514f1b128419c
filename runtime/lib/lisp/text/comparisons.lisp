;;; Comparisons of characters, strings and symbols.

;; A procedure that tells whether the test holds for each two neighbours among its arguments. It
;; checks the types of them all, even once the answer is known.
(define-syntax %lambda/neighbours
  (syntax-rules ()
    ((_ (left right) test)
     (case-lambda
       ((left right) test)
       ((first . others)
        (let loop ((left first) (rest others) (holds? #t))
          (if (pair? rest)
              (let ((right (car rest)))
                (loop right (cdr rest) (and test holds?)))
              (let ((right left))
                test ; Checks the type of a lone argument.
                holds?))))))))

(define-syntax %compare-by
  (syntax-rules ()
    ((_ compare key) (%lambda/neighbours (left right) (compare (key left) (key right))))))

;;> (char=? char char ...) Whether all are the same.
(define char=? (%compare-by eq? char->integer))
;;> (char<? char char ...) Whether each code is less than the next.
(define char<? (%compare-by %< char->integer))
;;> (char>? char char ...) Whether each code is greater than the next.
(define char>? (%compare-by %> char->integer))
;;> (char<=? char char ...) Whether no code is greater than the next.
(define char<=? (%compare-by %<= char->integer))
;;> (char>=? char char ...) Whether no code is less than the next.
(define char>=? (%compare-by %>= char->integer))

(define-syntax %folded-code
  (syntax-rules ()
    ((_ character) (char->integer (char-foldcase character)))))

;;> (char-ci=? char char ...) As `char=?`, ignoring case.
(define char-ci=? (%compare-by eq? %folded-code))
;;> (char-ci<? char char ...) As `char<?`, ignoring case.
(define char-ci<? (%compare-by %< %folded-code))
;;> (char-ci>? char char ...) As `char>?`, ignoring case.
(define char-ci>? (%compare-by %> %folded-code))
;;> (char-ci<=? char char ...) As `char<=?`, ignoring case.
(define char-ci<=? (%compare-by %<= %folded-code))
;;> (char-ci>=? char char ...) As `char>=?`, ignoring case.
(define char-ci>=? (%compare-by %>= %folded-code))

(define-syntax %order-strings
  (syntax-rules ()
    ((_ compare) (%lambda/neighbours (left right) (compare (%string-compare left right) 0)))))

;;> (string=? text text ...) Whether all have the same characters.
(define string=? (%lambda/neighbours (left right) (%string=? left right)))
;;> (string<? text text ...) Whether each comes before the next, by the codes of their characters.
(define string<? (%order-strings %<))
;;> (string>? text text ...) Whether each comes after the next, by the codes of their characters.
(define string>? (%order-strings %>))
;;> (string<=? text text ...) Whether none comes after the next, by the codes of their characters.
(define string<=? (%order-strings %<=))
;;> (string>=? text text ...) Whether none comes before the next, by the codes of their characters.
(define string>=? (%order-strings %>=))

(define-syntax %order-folded-strings
  (syntax-rules ()
    ((_ compare)
     (%lambda/neighbours (left right)
       (compare (%string-compare (string-foldcase left) (string-foldcase right)) 0)))))

;;> (string-ci=? text text ...) As `string=?`, ignoring case.
(define string-ci=? (%order-folded-strings eq?))
;;> (string-ci<? text text ...) As `string<?`, ignoring case.
(define string-ci<? (%order-folded-strings %<))
;;> (string-ci>? text text ...) As `string>?`, ignoring case.
(define string-ci>? (%order-folded-strings %>))
;;> (string-ci<=? text text ...) As `string<=?`, ignoring case.
(define string-ci<=? (%order-folded-strings %<=))
;;> (string-ci>=? text text ...) As `string>=?`, ignoring case.
(define string-ci>=? (%order-folded-strings %>=))

;;> (symbol=? symbol symbol ...) Whether all are the same symbol.
(define symbol=?
  (%lambda/neighbours (left right)
    (begin (%expect (symbol? left) "a symbol" left)
           (%expect (symbol? right) "a symbol" right)
           (eq? left right))))
