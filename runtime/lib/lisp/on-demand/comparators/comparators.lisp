;;; Making comparators, and comparing by them.

(%define-expectation %expect-comparator %comparator? "a comparator")

;;> Whether the object is a comparator.
(define (comparator? object)
  (%comparator? object))

;;> A comparator of the four procedures. The last two may be `#f`. The first two may be `#t`, for
;;>   any object and for an equality that follows from the order.
(define (make-comparator type-test equality ordering hash)
  (%expect (or (procedure? type-test) (eq? type-test #t)) "a procedure" type-test)
  (%expect (or (procedure? equality) (and (eq? equality #t) ordering)) "a procedure" equality)
  (%expect (or (procedure? ordering) (not ordering)) "a procedure or #f" ordering)
  (%expect (or (procedure? hash) (not hash)) "a procedure or #f" hash)
  (%make-comparator (if (eq? type-test #t) %anything? type-test)
                    (if (eq? equality #t)
                        (lambda (left right) (not (or (ordering left right) (ordering right left))))
                        equality)
                    ordering
                    hash))

(define (%anything? object) #t)

;;> Whether it has an ordering predicate.
(define (comparator-ordered? comparator)
  (%expect-comparator comparator)
  (and (%comparator-ordering comparator) #t))

;;> Whether it has a hash function.
(define (comparator-hashable? comparator)
  (%expect-comparator comparator)
  (and (%comparator-hasher comparator) #t))

(define-syntax %ordering-of
  (syntax-rules ()
    ((_ comparator) (or (%comparator-ordering comparator) (%fail "the comparator has no order")))))

(define-syntax %hasher-of
  (syntax-rules ()
    ((_ comparator)
     (or (%comparator-hasher comparator) (%fail "the comparator has no hash function")))))

;;> The predicate for the objects that it can compare.
(define (comparator-type-test-predicate comparator)
  (%expect-comparator comparator)
  (%comparator-type-test comparator))

;;> Its equality.
(define (comparator-equality-predicate comparator)
  (%expect-comparator comparator)
  (%comparator-equality comparator))

;;> Its order. If it has none, a procedure that raises an error.
(define (comparator-ordering-predicate comparator)
  (%expect-comparator comparator)
  (or (%comparator-ordering comparator) (lambda (left right) (%ordering-of comparator))))

;;> Its hash function. If it has none, a procedure that raises an error.
(define (comparator-hash-function comparator)
  (%expect-comparator comparator)
  (or (%comparator-hasher comparator) (lambda (object) (%hasher-of comparator))))

;;> Whether it can compare the object.
(define (comparator-test-type comparator object)
  (%expect-comparator comparator)
  ((%comparator-type-test comparator) object))

;;> True if it can compare the object, and otherwise an error.
(define (comparator-check-type comparator object)
  (%expect-comparator comparator)
  (%expect ((%comparator-type-test comparator) object) "an object of the comparator's type" object)
  #t)

;;> The hash of the object.
(define (comparator-hash comparator object)
  (%expect-comparator comparator)
  ((%hasher-of comparator) object))

;;; Comparisons

(define-syntax %lambda/chain
  (syntax-rules ()
    ((_ (comparator left right) test)
     (case-lambda
       ((comparator left right) (%expect-comparator comparator) test)
       ((comparator first second . others)
        (%expect-comparator comparator)
        (%each-neighbour? (lambda (left right) test) (cons* first second others)))))))

(define-inline (%same? comparator left right)
  ((%comparator-equality comparator) left right))

;;> (=? comparator object object ...) Whether the objects are all equal.
(define =? (%lambda/chain (comparator left right) (%same? comparator left right)))

;;> (<? comparator object object ...) Whether each object is less than the next.
(define <? (%lambda/chain (comparator left right) ((%ordering-of comparator) left right)))

;;> (>? comparator object object ...) Whether each object is greater than the next.
(define >? (%lambda/chain (comparator left right) ((%ordering-of comparator) right left)))

;;> (<=? comparator object object ...) Whether each object is less than or equal to the next.
(define <=?
  (%lambda/chain (comparator left right)
    (or ((%ordering-of comparator) left right) (%same? comparator left right))))

;;> (>=? comparator object object ...) Whether each object is greater than or equal to the next.
(define >=?
  (%lambda/chain (comparator left right)
    (or ((%ordering-of comparator) right left) (%same? comparator left right))))

;;> (comparator-if<=> [comparator] left right less equal greater) Evaluates one of the last three,
;;>   by how the objects compare.
(define-syntax comparator-if<=>
  (syntax-rules ()
    ((_ left right less equal greater)
     (comparator-if<=> default-comparator left right less equal greater))
    ((_ comparator-expression left-expression right-expression less equal greater)
     (let ((comparator comparator-expression) (left left-expression) (right right-expression))
       (%expect-comparator comparator)
       (cond ((%same? comparator left right) equal)
             (((%ordering-of comparator) left right) less)
             (else greater))))))

;; The item that comes before all the others by `before?`.
(define-syntax %extreme-item
  (syntax-rules ()
    ((_ comparator items (item best) before?)
     (begin (%expect-comparator comparator)
            (%expect (pair? items) "a list that is not empty" items)
            (%fold (item (cdr items)) (best (car items))
              (if before? item best))))))

;;> The least item of the list.
(define (comparator-min-in-list comparator items)
  (%extreme-item comparator items (item best) ((%ordering-of comparator) item best)))

;;> The greatest item of the list.
(define (comparator-max-in-list comparator items)
  (%extreme-item comparator items (item best) ((%ordering-of comparator) best item)))

;;> The least of the objects.
(define (comparator-min comparator object . other)
  (%expect-comparator comparator)
  (comparator-min-in-list comparator (cons object other)))

;;> The greatest of the objects.
(define (comparator-max comparator object . other)
  (%expect-comparator comparator)
  (comparator-max-in-list comparator (cons object other)))
