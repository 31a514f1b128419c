;;; Lists. There are no other pairs.

(define-inline (jcli-car items)
  (%expect (pair? items) "a non-empty list" items)
  (car items))

(define-inline (jcli-cdr items)
  (%expect (pair? items) "a non-empty list" items)
  (cdr items))

(define-inline (jcli-cons item items)
  (%expect (or (pair? items) (null? items)) "a list" items)
  (cons item items))

(define-inline (empty? value)
  (null? value))

(define (jcli-map function items)
  (%expect (procedure? function) "a function" function)
  (%map (item items) (function item)))

(define (jcli-reduce function initial items)
  (%expect (procedure? function) "a function" function)
  (%fold (item items) (total initial) (function total item)))
