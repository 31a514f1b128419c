;;; The shape of a list: its length, and how it ends.

;;> Whether the object is a list that ends in the empty list.
(define (list? object)
  (%index? (%list-length object)))

;;> (proper-list? object) The same as `list?`.
(define proper-list? list?)

;;> The number of items.
(define (length items)
  (%length items))

;;> Whether the object is a list without an end.
(define (circular-list? object)
  (let race ((slow object) (fast object))
    (and (pair? fast)
         (pair? (cdr fast))
         (or (eq? (cdr slow) (cddr fast))
             (race (cdr slow) (cddr fast))))))

;;> Whether following its cdrs ends in something other than the empty list.
(define (dotted-list? object)
  (not (or (list? object) (circular-list? object))))

;;> The number of items, or `#f` for a circular list.
(define (length+ items)
  (and (not (circular-list? items))
       (%length items)))

;;> Whether the object is anything but a pair.
(define (not-pair? object)
  (not (pair? object)))

;;> Whether the list is empty. Anything but a list is an error.
(define (null-list? items)
  (%if-pair items #f #t))

;;> Whether each list has the length of the next, and items that are the same by the predicate.
(define (list= same? . lists)
  (%each-neighbour?
   (lambda (left right)
     (or (eq? left right)
         (and (eq? (%length left) (%length right))
              (every same? left right)
              #t)))
   lists))

;; Whether the relation holds between each item and the next.
(define (%each-neighbour? related? items)
  (or (null? items)
      (null? (cdr items))
      (and (related? (car items) (cadr items))
           (%each-neighbour? related? (cdr items)))))
