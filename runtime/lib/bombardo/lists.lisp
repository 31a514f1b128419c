;;; Pairs and lists.

(define empty '())

(define-lenient (b:cons head tail) (cons head tail))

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

(define-lenient (b:car pair) (car (%pair pair)))
(define-lenient (b:cdr pair) (cdr (%pair pair)))
(define-lenient (b:caar pair) (%walk pair car car))
(define-lenient (b:cadr pair) (%walk pair cdr car))
(define-lenient (b:cdar pair) (%walk pair car cdr))
(define-lenient (b:cddr pair) (%walk pair cdr cdr))
(define-lenient (b:caaar pair) (%walk pair car car car))
(define-lenient (b:caadr pair) (%walk pair cdr car car))
(define-lenient (b:cadar pair) (%walk pair car cdr car))
(define-lenient (b:caddr pair) (%walk pair cdr cdr car))
(define-lenient (b:cdaar pair) (%walk pair car car cdr))
(define-lenient (b:cdadr pair) (%walk pair cdr car cdr))
(define-lenient (b:cddar pair) (%walk pair car cdr cdr))
(define-lenient (b:cdddr pair) (%walk pair cdr cdr cdr))
(define-lenient (b:caaaar pair) (%walk pair car car car car))
(define-lenient (b:caaadr pair) (%walk pair cdr car car car))
(define-lenient (b:caadar pair) (%walk pair car cdr car car))
(define-lenient (b:caaddr pair) (%walk pair cdr cdr car car))
(define-lenient (b:cadaar pair) (%walk pair car car cdr car))
(define-lenient (b:cadadr pair) (%walk pair cdr car cdr car))
(define-lenient (b:caddar pair) (%walk pair car cdr cdr car))
(define-lenient (b:cadddr pair) (%walk pair cdr cdr cdr car))
(define-lenient (b:cdaaar pair) (%walk pair car car car cdr))
(define-lenient (b:cdaadr pair) (%walk pair cdr car car cdr))
(define-lenient (b:cdadar pair) (%walk pair car cdr car cdr))
(define-lenient (b:cdaddr pair) (%walk pair cdr cdr car cdr))
(define-lenient (b:cddaar pair) (%walk pair car car cdr cdr))
(define-lenient (b:cddadr pair) (%walk pair cdr car cdr cdr))
(define-lenient (b:cdddar pair) (%walk pair car cdr cdr cdr))
(define-lenient (b:cddddr pair) (%walk pair cdr cdr cdr cdr))

(define-lenient (b:set-car! pair value)
  (set-car! pair value)
  value)

(define-lenient (b:set-cdr! pair value)
  (set-cdr! pair value)
  value)

(define-lenient (get index items)
  (let ((position (%integer (%who) index)))
    (let loop ((rest items) (remaining position))
      (cond ((or (not (pair? rest)) (%< remaining 0)) (%fail "no element at index" position items))
            ((eq? remaining 0) (car rest))
            (else (loop (cdr rest) (%subtract remaining 1)))))))

(define-lenient (b:last items)
  (%expect (or (pair? items) (null? items)) "a list" items)
  (if (null? items) items (last-pair items)))

(define b:append
  (case-lambda
    ((first second) (append first second))
    (lists (apply append lists))))

(define-lenient (b:reverse items) (reverse items))

(define-lenient (each items function)
  (let ((procedure (%callable (%who) function)))
    (%for-each (item items) (procedure item))
    '()))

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

(define-lenient (b:filter items function)
  (let ((procedure (%callable (%who) function)))
    (%filter (item items) (%condition (procedure item)))))

(define-lenient (b:contains? items wanted)
  (let loop ((rest items))
    (%if-pair rest
              (or (%same? (car rest) wanted) (loop (cdr rest)))
              #f)))
