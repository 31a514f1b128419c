;;; Making lists, and joining them.
;;;
;;; SRFI 1 allows a procedure whose name ends in ! to reuse its argument. Most here do not, since a
;;; copy is safe on quoted data and under re-entered continuations.

;;> The empty list.
(define null '())

;;> `cons` with its arguments exchanged.
(define (xcons tail head)
  (cons head tail))

;;> (cons* object ... tail) A list of the objects that ends in the tail.
(define cons*
  (case-lambda
    ((head tail) (cons head tail))
    ((first second tail) (cons first (cons second tail)))
    ((first . more) (%spread-last first more))))

;; `first` and the items of `more`, of which the last becomes the tail.
(define (%spread-last first more)
  (if (pair? more)
      (cons first (%spread-last (car more) (cdr more)))
      first))

;; The list of the expression's values for each index below `count`, computed from the last.
(define-syntax %tabulate
  (syntax-rules ()
    ((_ (index count) expression)
     (begin
       (%expect-index count)
       (let loop ((remaining count) (items '()))
         (if (eq? remaining 0)
             items
             (let ((index (%fx- remaining 1)))
               (loop index (cons expression items)))))))))

;;> (make-list count [object]) A list that holds the object that many times.
(define make-list
  (%lambda/default (count (fill (%unspecified)))
    (%tabulate (index count) fill)))

;;> A list of what the procedure makes of each index.
(define (list-tabulate count procedure)
  (%tabulate (index count) (procedure index)))

;;> (iota count [start [step]]) A list of that many numbers, by default from zero.
(define iota
  (case-lambda
    ((count) (%tabulate (index count) index))
    ((count start) (iota count start 1))
    ((count start step)
     (%tabulate (index count) (%add start (%multiply index step))))))

;;> A list that repeats the arguments without end.
(define (circular-list first . more)
  (let ((items (cons first more)))
    (set-cdr! (last-pair items) items)
    items))

;;> A copy of the list's pairs.
(define (list-copy items)
  (if (pair? items)
      (cons (car items) (list-copy (cdr items)))
      items))

;;> (append items ... object) One list with the items of all. It ends in the last argument, which it
;;>   shares.
(define append
  (case-lambda
    ((front back) (%append front back))
    ((front middle back) (append front (append middle back)))
    (lists (%concatenate (%who) lists))))

;; Joins a proper list of lists. The last is shared, and may be any object.
(define (%concatenate who lists)
  (cond ((null? lists) '())
        ((null? (cdr lists)) (car lists))
        (else
         (let copy ((rest (car lists)) (later (cdr lists)))
           (cond ((pair? rest) (cons (car rest) (copy (cdr rest) later)))
                 ((not (null? rest)) (%raise-wrong-type who "a list" rest))
                 ((null? (cdr later)) (car later))
                 (else (copy (car later) (cdr later))))))))

;;> One list with the items of all the lists.
(define (concatenate lists)
  (%length lists)
  (%concatenate (%who) lists))

;;> (concatenate! lists) The same as `concatenate`.
(define concatenate! concatenate)

;; Programs commonly rely on this one to change its arguments.
;;> (append! items ... object) As `append`, by linking the lists' own pairs.
(define append!
  (case-lambda
    (() '())
    ((only) only)
    ((front back)
     (%if-pair front
               (begin (set-cdr! (last-pair front) back) front)
               back))
    ((front . more) (append! front (%apply append! more)))))

;;> A list of the items, last one first.
(define (reverse items)
  (%reverse-onto items '()))

;;> The items in reverse order, followed by the tail.
(define (append-reverse items tail)
  (%reverse-onto items tail))

;;> (reverse! items) The same as `reverse`.
(define reverse! reverse)
;;> (append-reverse! items tail) The same as `append-reverse`.
(define append-reverse! append-reverse)

;;> A list of lists, each with one item of every list.
(define (zip items . more)
  (%rows (%who) (cons items more)))

;;> A list of the first item of each row.
(define (unzip1 rows)
  (%map (row rows) (car row)))

;;> Two lists: the first and the second items of the rows.
(define (unzip2 rows)
  (values (unzip1 rows) (map second rows)))

;;> As `unzip2`, for three.
(define (unzip3 rows)
  (values (unzip1 rows) (map second rows) (map third rows)))

;;> As `unzip2`, for four.
(define (unzip4 rows)
  (values (unzip1 rows) (map second rows) (map third rows) (map fourth rows)))

;;> As `unzip2`, for five.
(define (unzip5 rows)
  (values (unzip1 rows) (map second rows) (map third rows) (map fourth rows) (map fifth rows)))
