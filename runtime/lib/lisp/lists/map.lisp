;;; Calling a procedure on each item, from left to right.

;;> (map procedure items items ...) A list of what the procedure makes of the items.
(define map
  (case-lambda
    ((procedure items)
     (%map (item items) (procedure item)))
    ((procedure lefts rights)
     (let loop ((lefts lefts) (rights rights))
       (%if-pair lefts
                 (%if-pair rights
                           (cons (procedure (car lefts) (car rights))
                                 (loop (cdr lefts) (cdr rights)))
                           '())
                 '())))
    ((procedure items . more)
     (%map-rows (%who) procedure (cons items more)))))

(define (%map-rows who procedure lists)
  (if (%all-pairs? who lists)
      (cons (%apply procedure (%cars lists)) (%map-rows who procedure (%cdrs lists)))
      '()))

;;> (map-in-order procedure items items ...) The same as `map`, which goes from left to right too.
(define map-in-order map)
;;> (map! procedure items items ...) The same as `map`.
(define map! map)

;;> (for-each procedure items items ...) Calls the procedure with the items, in order.
(define for-each
  (case-lambda
    ((procedure items)
     (%for-each (item items) (procedure item)))
    ((procedure lefts rights)
     (let loop ((lefts lefts) (rights rights))
       (%if-pair lefts
                 (%if-pair rights
                           (begin (procedure (car lefts) (car rights))
                                  (loop (cdr lefts) (cdr rights)))
                           (%unspecified))
                 (%unspecified))))
    ((procedure items . more)
     (%fold-rows (row (cons items more)) (nothing (%unspecified))
       (%apply procedure row)
       nothing))))

;;> (append-map procedure items items ...) The lists that the procedure makes of the items,
;;>   appended.
(define append-map
  (case-lambda
    ((procedure items)
     (%concatenate (%who) (%map (item items) (procedure item))))
    ((procedure items . more)
     (%concatenate (%who) (%map-rows (%who) procedure (cons items more))))))

;;> (append-map! procedure items items ...) The same as `append-map`.
(define append-map! append-map)

;;> (filter-map procedure items items ...) The true values that the procedure makes of the items.
(define filter-map
  (case-lambda
    ((procedure items)
     (let loop ((rest items))
       (%if-pair rest
                 (let ((value (procedure (car rest))))
                   (if value
                       (cons value (loop (cdr rest)))
                       (loop (cdr rest))))
                 '())))
    ((procedure items . more)
     (%filter (value (%map-rows (%who) procedure (cons items more))) value))))

;; The procedure may change the pairs that it is given, so their tails are read first.
;;> As `for-each`, over the pairs of the lists.
(define (pair-for-each procedure items . more)
  (let loop ((pairs (cons items more)))
    (when (%all-pairs? (%who) pairs)
      (let ((tails (%cdrs pairs)))
        (%apply procedure pairs)
        (loop tails)))))
