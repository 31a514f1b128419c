;;; Lists. There are no other pairs.

;;> (car list) The first element. The empty list is an error.
(define-inline (jcli-car items)
  (%expect (pair? items) "a non-empty list" items)
  (car items))

;;> (cdr list) The list without its first element. The empty list is an error.
(define-inline (jcli-cdr items)
  (%expect (pair? items) "a non-empty list" items)
  (cdr items))

;;> (cons value list) The list with the value in front. The second argument must be a list.
(define-inline (jcli-cons item items)
  (%expect (or (pair? items) (null? items)) "a list" items)
  (cons item items))

;;> (empty? value) Whether the value is the empty list. The same as `null?`.
(define-inline (empty? value)
  (null? value))

;;> (map function list) The list of the function's results for each element.
(define (jcli-map function items)
  (%expect (procedure? function) "a function" function)
  (%map (item items) (function item)))

;;> (reduce function initial list) Folds the list from the left. The function gets the result so
;;>   far, then an element.
(define (jcli-reduce function initial items)
  (%expect (procedure? function) "a function" function)
  (%fold (item items) (total initial) (function total item)))
