;;; Pairs and lists.

;;> `empty`: The empty list, which is the same as `null`.
(define empty '())

;;> (cons head tail) A new pair.
(define-lenient (b:cons head tail) (cons head tail))

;;> (list value ...) A new list of the values.
(define (b:list . elements) elements)

(define-call-syntax b:list
  (syntax-rules ()
    ((_ element ...) (list element ...))))

(define-syntax %pair
  (syntax-rules ()
    ((_ variable) (begin (%expect (pair? variable) "a pair" variable) variable))))

;; Applies the steps from left to right, and gives null if the list ends before they do.
(define-syntax %walk
  (syntax-rules ()
    ((_ value) value)
    ((_ value step . steps)
     (let ((pair value))
       (if (null? pair) '() (%walk (step (%pair pair)) . steps))))))

;;> (car pair) The first part of the pair: a list's first element. `null` is an error.
(define-lenient (b:car pair) (car (%pair pair)))
;;> (cdr pair) The second part of the pair: a list without its first element. `null` is an error.
(define-lenient (b:cdr pair) (cdr (%pair pair)))
;;> (caar list) `(car (car list))`, or `null` if a list is too short.
(define-lenient (b:caar pair) (%walk pair car car))
;;> (cadr list) The second element, or `null` if the list is too short.
(define-lenient (b:cadr pair) (%walk pair cdr car))
;;> (cdar list) `(cdr (car list))`, or `null` if a list is too short.
(define-lenient (b:cdar pair) (%walk pair car cdr))
;;> (cddr list) The list without its first two elements, or `null` if it is too short.
(define-lenient (b:cddr pair) (%walk pair cdr cdr))
;;> (caaar list) `(car (car (car list)))`, or `null` if a list is too short.
(define-lenient (b:caaar pair) (%walk pair car car car))
;;> (caadr list) `(car (car (cdr list)))`, or `null` if a list is too short.
(define-lenient (b:caadr pair) (%walk pair cdr car car))
;;> (cadar list) `(car (cdr (car list)))`, or `null` if a list is too short.
(define-lenient (b:cadar pair) (%walk pair car cdr car))
;;> (caddr list) The third element, or `null` if the list is too short.
(define-lenient (b:caddr pair) (%walk pair cdr cdr car))
;;> (cdaar list) `(cdr (car (car list)))`, or `null` if a list is too short.
(define-lenient (b:cdaar pair) (%walk pair car car cdr))
;;> (cdadr list) `(cdr (car (cdr list)))`, or `null` if a list is too short.
(define-lenient (b:cdadr pair) (%walk pair cdr car cdr))
;;> (cddar list) `(cdr (cdr (car list)))`, or `null` if a list is too short.
(define-lenient (b:cddar pair) (%walk pair car cdr cdr))
;;> (cdddr list) The list without its first three elements, or `null` if it is too short.
(define-lenient (b:cdddr pair) (%walk pair cdr cdr cdr))
;;> (caaaar list) `(car (car (car (car list))))`, or `null` if a list is too short.
(define-lenient (b:caaaar pair) (%walk pair car car car car))
;;> (caaadr list) `(car (car (car (cdr list))))`, or `null` if a list is too short.
(define-lenient (b:caaadr pair) (%walk pair cdr car car car))
;;> (caadar list) `(car (car (cdr (car list))))`, or `null` if a list is too short.
(define-lenient (b:caadar pair) (%walk pair car cdr car car))
;;> (caaddr list) `(car (car (cdr (cdr list))))`, or `null` if a list is too short.
(define-lenient (b:caaddr pair) (%walk pair cdr cdr car car))
;;> (cadaar list) `(car (cdr (car (car list))))`, or `null` if a list is too short.
(define-lenient (b:cadaar pair) (%walk pair car car cdr car))
;;> (cadadr list) `(car (cdr (car (cdr list))))`, or `null` if a list is too short.
(define-lenient (b:cadadr pair) (%walk pair cdr car cdr car))
;;> (caddar list) `(car (cdr (cdr (car list))))`, or `null` if a list is too short.
(define-lenient (b:caddar pair) (%walk pair car cdr cdr car))
;;> (cadddr list) The fourth element, or `null` if the list is too short.
(define-lenient (b:cadddr pair) (%walk pair cdr cdr cdr car))
;;> (cdaaar list) `(cdr (car (car (car list))))`, or `null` if a list is too short.
(define-lenient (b:cdaaar pair) (%walk pair car car car cdr))
;;> (cdaadr list) `(cdr (car (car (cdr list))))`, or `null` if a list is too short.
(define-lenient (b:cdaadr pair) (%walk pair cdr car car cdr))
;;> (cdadar list) `(cdr (car (cdr (car list))))`, or `null` if a list is too short.
(define-lenient (b:cdadar pair) (%walk pair car cdr car cdr))
;;> (cdaddr list) `(cdr (car (cdr (cdr list))))`, or `null` if a list is too short.
(define-lenient (b:cdaddr pair) (%walk pair cdr cdr car cdr))
;;> (cddaar list) `(cdr (cdr (car (car list))))`, or `null` if a list is too short.
(define-lenient (b:cddaar pair) (%walk pair car car cdr cdr))
;;> (cddadr list) `(cdr (cdr (car (cdr list))))`, or `null` if a list is too short.
(define-lenient (b:cddadr pair) (%walk pair cdr car cdr cdr))
;;> (cdddar list) `(cdr (cdr (cdr (car list))))`, or `null` if a list is too short.
(define-lenient (b:cdddar pair) (%walk pair car cdr cdr cdr))
;;> (cddddr list) The list without its first four elements, or `null` if it is too short.
(define-lenient (b:cddddr pair) (%walk pair cdr cdr cdr cdr))

;;> (set-car! pair value) Changes the first part of the pair, and yields the value.
(define-lenient (b:set-car! pair value)
  (set-car! pair value)
  value)

;;> (set-cdr! pair value) Changes the second part of the pair, and yields the value.
(define-lenient (b:set-cdr! pair value)
  (set-cdr! pair value)
  value)

;;> (get index list) The element at the index, counted from 0. An index out of range is an error.
(define-lenient (get index items)
  (let ((position (%integer (%who) index)))
    (let loop ((rest items) (remaining position))
      (cond ((or (not (pair? rest)) (%< remaining 0)) (%fail "no element at index" position items))
            ((eq? remaining 0) (car rest))
            (else (loop (cdr rest) (%subtract remaining 1)))))))

;;> (last list) The last pair of the list, not its last element. The empty list gives `null`.
(define-lenient (b:last items)
  (%expect (or (pair? items) (null? items)) "a list" items)
  (if (null? items) items (last-pair items)))

;;> (append list ...) The elements of all the lists, as one list.
(define b:append
  (case-lambda
    ((first second) (append first second))
    (lists (apply append lists))))

;;> (reverse list) A new list of the elements in reverse order.
(define-lenient (b:reverse items) (reverse items))

;;> (each list function) Calls the function with each element in order, and yields `null`.
(define-lenient (each items function)
  (let ((procedure (%callable (%who) function)))
    (%for-each (item items) (procedure item))
    '()))

;;> (map list function [drop-nulls]) The list of the function's results for each element. If the
;;>   third argument is `true`, those that are `null` are left out.
(define b:map
  (case-lambda
    ((items function)
     (let ((procedure (%callable (%who) function)))
       (%map (item items) (procedure item))))
    (arguments
     (let ((results (b:map (%argument-or-null arguments 0) (%argument-or-null arguments 1))))
       (if (eq? (%argument-or-null arguments 2) #t)
           (%filter (result results) (not (null? result)))
           results)))))

;;> (filter list function) The elements for which the function gives `true`. It must give a boolean.
(define-lenient (b:filter items function)
  (let ((procedure (%callable (%who) function)))
    (%filter (item items) (%condition (procedure item)))))

;;> (contains? list value) Whether some element is `eq?` to the value.
(define-lenient (b:contains? items wanted)
  (let loop ((rest items))
    (%if-pair rest
              (or (%same? (car rest) wanted) (loop (cdr rest)))
              #f)))
