;;; Making lists, and joining them.
;;;
;;; SRFI 1 allows a procedure whose name ends in ! to reuse its argument. Most here do not, since a
;;; copy is safe on quoted data and under re-entered continuations.

(define null '())

(define (xcons tail head)
  (cons head tail))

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

(define make-list
  (%lambda/default (count (fill (%unspecified)))
    (%tabulate (index count) fill)))

(define (list-tabulate count procedure)
  (%tabulate (index count) (procedure index)))

(define iota
  (case-lambda
    ((count) (%tabulate (index count) index))
    ((count start) (iota count start 1))
    ((count start step)
     (%tabulate (index count) (%add start (%multiply index step))))))

(define (circular-list first . more)
  (let ((items (cons first more)))
    (set-cdr! (last-pair items) items)
    items))

(define (list-copy items)
  (if (pair? items)
      (cons (car items) (list-copy (cdr items)))
      items))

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

(define (concatenate lists)
  (%length lists)
  (%concatenate (%who) lists))

(define concatenate! concatenate)

;; Programs commonly rely on this one to change its arguments.
(define append!
  (case-lambda
    (() '())
    ((only) only)
    ((front back)
     (%if-pair front
               (begin (set-cdr! (last-pair front) back) front)
               back))
    ((front . more) (append! front (%apply append! more)))))

(define (reverse items)
  (%reverse-onto items '()))

(define (append-reverse items tail)
  (%reverse-onto items tail))

(define reverse! reverse)
(define append-reverse! append-reverse)

(define (zip items . more)
  (%rows (%who) (cons items more)))

(define (unzip1 rows)
  (%map (row rows) (car row)))

(define (unzip2 rows)
  (values (unzip1 rows) (map second rows)))

(define (unzip3 rows)
  (values (unzip1 rows) (map second rows) (map third rows)))

(define (unzip4 rows)
  (values (unzip1 rows) (map second rows) (map third rows) (map fourth rows)))

(define (unzip5 rows)
  (values (unzip1 rows) (map second rows) (map third rows) (map fourth rows) (map fifth rows)))
