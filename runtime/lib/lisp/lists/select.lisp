;;; Parts of a list by position.

(define (%raise-short-list who items position)
  (%raise-error who "list is too short:" (list items 'for position)))

;; What follows the first `count` pairs. Both operands are variables.
(define-syntax %drop
  (syntax-rules ()
    ((_ items count)
     (begin
       (%expect-index count)
       (let loop ((rest items) (remaining count))
         (cond ((eq? remaining 0) rest)
               ((pair? rest) (loop (cdr rest) (%fx- remaining 1)))
               (else (%raise-short-list (%who) items count))))))))

(define-syntax %take
  (syntax-rules ()
    ((_ items count)
     (begin
       (%expect-index count)
       (let loop ((rest items) (remaining count))
         (cond ((eq? remaining 0) '())
               ((pair? rest) (cons (car rest) (loop (cdr rest) (%fx- remaining 1))))
               (else (%raise-short-list (%who) items count))))))))

(define-syntax %pair-at
  (syntax-rules ()
    ((_ items index)
     (let ((rest (%drop items index)))
       (if (pair? rest)
           rest
           (%raise-short-list (%who) items index))))))

;;> The list after that many items.
(define (list-tail items count) (%drop items count))
;;> The list after that many items.
(define (drop items count) (%drop items count))
;;> A list of that many of the first items.
(define (take items count) (%take items count))

;;> The item at the index.
(define-inline (list-ref items index)
  (car (%pair-at items index)))

;;> Changes the item at the index.
(define (list-set! items index value)
  (set-car! (%pair-at items index) value))

;;> The first item.
(define (first items) (car items))
;;> The second item.
(define (second items) (car (%pair-at items 1)))
;;> The third item.
(define (third items) (car (%pair-at items 2)))
;;> The fourth item.
(define (fourth items) (car (%pair-at items 3)))
;;> The fifth item.
(define (fifth items) (car (%pair-at items 4)))
;;> The sixth item.
(define (sixth items) (car (%pair-at items 5)))
;;> The seventh item.
(define (seventh items) (car (%pair-at items 6)))
;;> The eighth item.
(define (eighth items) (car (%pair-at items 7)))
;;> The ninth item.
(define (ninth items) (car (%pair-at items 8)))
;;> The tenth item.
(define (tenth items) (car (%pair-at items 9)))

;;> Two values: both parts of the pair.
(define (car+cdr pair)
  (values (car pair) (cdr pair)))

;;> Two lists: that many of the first items, and the rest.
(define (split-at items count)
  (values (%take items count) (%drop items count)))

;; In these two, `lead` runs `count` pairs ahead, so it ends when `rest` is at the cut.
;;> The list of that many of the last items.
(define (take-right items count)
  (let loop ((rest items) (lead (%drop items count)))
    (if (pair? lead)
        (loop (cdr rest) (cdr lead))
        rest)))

;;> A list of all but the last items.
(define (drop-right items count)
  (let loop ((rest items) (lead (%drop items count)))
    (if (pair? lead)
        (cons (car rest) (loop (cdr rest) (cdr lead)))
        '())))

;;> (take! items count) The same as `take`.
(define take! take)
;;> (drop-right! items count) The same as `drop-right`.
(define drop-right! drop-right)
;;> (split-at! items count) The same as `split-at`.
(define split-at! split-at)

;;> The last pair.
(define (last-pair items)
  (let ((rest (cdr items)))
    (if (pair? rest) (last-pair rest) items)))

;;> The last item.
(define (last items)
  (%expect (pair? items) "a list that is not empty" items)
  (car (last-pair items)))
