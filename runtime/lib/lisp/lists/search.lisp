;;; Searching lists and association lists.

(define (memq wanted items)
  (%find-tail (item items) (eq? wanted item)))

(define (memv wanted items)
  (%find-tail (item items) (eqv? wanted item)))

(define member
  (%lambda/default (wanted items (same? equal?))
    (%find-tail (item items) (same? wanted item))))

(define (contains? items wanted)
  (pair? (%find-tail (item items) (equal? wanted item))))

(define (find-tail test? items)
  (%find-tail (item items) (test? item)))

(define (find test? items)
  (%find (item items) (test? item)))

;; The loop of `any` (with `or`) and `every` (with `and`). The last test is a tail call.
(define-syntax %lambda/quantifier
  (syntax-rules ()
    ((_ connective)
     (case-lambda
       ((test? items)
        (%if-pair items
                  (let loop ((item (car items)) (rest (cdr items)))
                    (%if-pair rest
                              (connective (test? item) (loop (car rest) (cdr rest)))
                              (test? item)))
                  (connective)))
       ((test? items . more)
        (let ((lists (cons items more)))
          (if (%all-pairs? (%who) lists)
              (let loop ((row (%cars lists)) (rests (%cdrs lists)))
                (if (%all-pairs? (%who) rests)
                    (connective (%apply test? row) (loop (%cars rests) (%cdrs rests)))
                    (%apply test? row)))
              (connective))))))))

(define any (%lambda/quantifier or))
(define every (%lambda/quantifier and))

(define list-index
  (case-lambda
    ((test? items)
     (let loop ((rest items) (index 0))
       (%if-pair rest
                 (if (test? (car rest)) index (loop (cdr rest) (%fx+ index 1)))
                 #f)))
    ((test? items . more)
     (let loop ((rests (cons items more)) (index 0))
       (and (%all-pairs? (%who) rests)
            (if (%apply test? (%cars rests))
                index
                (loop (%cdrs rests) (%fx+ index 1))))))))

(define (assq key entries)
  (%find (entry entries) (eq? key (car entry))))

(define (assv key entries)
  (%find (entry entries) (eqv? key (car entry))))

(define assoc
  (%lambda/default (key entries (same? equal?))
    (%find (entry entries) (same? key (car entry)))))

(define (alist-cons key value entries)
  (cons (cons key value) entries))

(define (alist-copy entries)
  (%map (entry entries) (cons (car entry) (cdr entry))))

(define alist-delete
  (%lambda/default (key entries (same? equal?))
    (%filter (entry entries) (not (same? key (car entry))))))

(define alist-delete! alist-delete)
