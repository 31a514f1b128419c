;;; Calling a procedure on each item, from left to right.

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

(define map-in-order map)
(define map! map)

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

(define append-map
  (case-lambda
    ((procedure items)
     (%concatenate (%who) (%map (item items) (procedure item))))
    ((procedure items . more)
     (%concatenate (%who) (%map-rows (%who) procedure (cons items more))))))

(define append-map! append-map)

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
(define (pair-for-each procedure items . more)
  (let loop ((pairs (cons items more)))
    (when (%all-pairs? (%who) pairs)
      (let ((tails (%cdrs pairs)))
        (%apply procedure pairs)
        (loop tails)))))
