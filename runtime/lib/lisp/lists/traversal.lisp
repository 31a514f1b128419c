;;; The loops from which the list procedures are made.
;;;
;;; They are macros, so that each procedure is one first-order loop that the optimiser can copy into
;;; a caller, and so that an improper list is reported under that procedure's name. Builders recurse
;;; under `cons`: that is safe when a continuation is re-entered, and it compiles to a loop.

;; Chooses by whether the variable `rest` is a pair or the end of a list.
(define-syntax %if-pair
  (syntax-rules ()
    ((_ rest on-pair on-end)
     (cond ((pair? rest) on-pair)
           ((null? rest) on-end)
           (else (%raise-wrong-type (%who) "a list" rest))))))

(define-syntax %fold
  (syntax-rules ()
    ((_ (item items) (state initial) . body)
     (let loop ((rest items) (state initial))
       (%if-pair rest
                 (let ((next (let ((item (car rest))) . body)))
                   (loop (cdr rest) next))
                 state)))))

(define-syntax %fold-right
  (syntax-rules ()
    ((_ (item items) (state initial) . body)
     (let loop ((rest items))
       (%if-pair rest
                 (let* ((item (car rest))
                        (state (loop (cdr rest))))
                   . body)
                 initial)))))

(define-syntax %for-each
  (syntax-rules ()
    ((_ (item items) . body)
     (let loop ((rest items))
       (%if-pair rest
                 (begin (let ((item (car rest))) . body)
                        (loop (cdr rest)))
                 (%unspecified))))))

(define-syntax %map
  (syntax-rules ()
    ((_ (item items) . body)
     (let loop ((rest items))
       (%if-pair rest
                 (cons (let ((item (car rest))) . body) (loop (cdr rest)))
                 '())))))

(define-syntax %filter
  (syntax-rules ()
    ((_ (item items) test)
     (let loop ((rest items))
       (%if-pair rest
                 (let ((item (car rest)))
                   (if test
                       (cons item (loop (cdr rest)))
                       (loop (cdr rest))))
                 '())))))

;; The first pair whose item passes the test, or #f.
(define-syntax %find-tail
  (syntax-rules ()
    ((_ (item items) test)
     (let loop ((rest items))
       (%if-pair rest
                 (if (let ((item (car rest))) test) rest (loop (cdr rest)))
                 #f)))))

;; The first item that passes the test, or #f.
(define-syntax %find
  (syntax-rules ()
    ((_ (item items) test)
     (let loop ((rest items))
       (%if-pair rest
                 (let ((item (car rest)))
                   (if test item (loop (cdr rest))))
                 #f)))))

;; A copy of the items that ends in `tail`, which is evaluated last.
(define-syntax %append
  (syntax-rules ()
    ((_ items tail)
     (let copy ((rest items))
       (%if-pair rest (cons (car rest) (copy (cdr rest))) tail)))))

(define-syntax %reverse-onto
  (syntax-rules ()
    ((_ items tail) (%fold (item items) (reversed tail) (cons item reversed)))))

;; The length of the proper list in a variable.
(define-syntax %length
  (syntax-rules ()
    ((_ items)
     (let ((count (%list-length items)))
       (if (%index? count)
           count
           (%raise-wrong-type (%who) "a proper list" items))))))

;;; Several lists in step. The walk ends with the shortest.

(define (%all-pairs? who lists)
  (cond ((null? lists) #t)
        ((pair? (car lists)) (%all-pairs? who (cdr lists)))
        ((null? (car lists)) #f)
        (else (%raise-wrong-type who "a list" (car lists)))))

(define (%cars lists)
  (%map (items lists) (car items)))

(define (%cdrs lists)
  (%map (items lists) (cdr items)))

;; The lists' first items, then those of their second items, and so on.
(define (%rows who lists)
  (if (%all-pairs? who lists)
      (cons (%cars lists) (%rows who (%cdrs lists)))
      '()))

;; As %fold, with `row` bound to one item of each list.
(define-syntax %fold-rows
  (syntax-rules ()
    ((_ (row lists) (state initial) . body)
     (let loop ((rests lists) (state initial))
       (if (%all-pairs? (%who) rests)
           (let ((next (let ((row (%cars rests))) . body)))
             (loop (%cdrs rests) next))
           state)))))

;; Calls a procedure with the items of a list and one more argument.
(define (%apply-with-last procedure arguments final)
  (%apply procedure (%append arguments (list final))))
