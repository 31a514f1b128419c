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

(define (list-tail items count) (%drop items count))
(define (drop items count) (%drop items count))
(define (take items count) (%take items count))

(define-inline (list-ref items index)
  (car (%pair-at items index)))

(define (list-set! items index value)
  (set-car! (%pair-at items index) value))

(define (first items) (car items))
(define (second items) (car (%pair-at items 1)))
(define (third items) (car (%pair-at items 2)))
(define (fourth items) (car (%pair-at items 3)))
(define (fifth items) (car (%pair-at items 4)))
(define (sixth items) (car (%pair-at items 5)))
(define (seventh items) (car (%pair-at items 6)))
(define (eighth items) (car (%pair-at items 7)))
(define (ninth items) (car (%pair-at items 8)))
(define (tenth items) (car (%pair-at items 9)))

(define (car+cdr pair)
  (values (car pair) (cdr pair)))

(define (split-at items count)
  (values (%take items count) (%drop items count)))

;; In these two, `lead` runs `count` pairs ahead, so it ends when `rest` is at the cut.
(define (take-right items count)
  (let loop ((rest items) (lead (%drop items count)))
    (if (pair? lead)
        (loop (cdr rest) (cdr lead))
        rest)))

(define (drop-right items count)
  (let loop ((rest items) (lead (%drop items count)))
    (if (pair? lead)
        (cons (car rest) (loop (cdr rest) (cdr lead)))
        '())))

(define take! take)
(define drop-right! drop-right)
(define split-at! split-at)

(define (last-pair items)
  (let ((rest (cdr items)))
    (if (pair? rest) (last-pair rest) items)))

(define (last items)
  (%expect (pair? items) "a list that is not empty" items)
  (car (last-pair items)))
