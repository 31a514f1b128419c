;;; The shape of a list: its length, and how it ends.

(define (list? object)
  (%index? (%list-length object)))

(define proper-list? list?)

(define (length items)
  (%length items))

(define (circular-list? object)
  (let race ((slow object) (fast object))
    (and (pair? fast)
         (pair? (cdr fast))
         (or (eq? (cdr slow) (cddr fast))
             (race (cdr slow) (cddr fast))))))

(define (dotted-list? object)
  (not (or (list? object) (circular-list? object))))

(define (length+ items)
  (and (not (circular-list? items))
       (%length items)))

(define (not-pair? object)
  (not (pair? object)))

(define (null-list? items)
  (%if-pair items #f #t))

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
