;;; Searching lists and association lists.

;;> As `member`, by `eq?`.
(define (memq wanted items)
  (%find-tail (item items) (eq? wanted item)))

;;> As `member`, by `eqv?`.
(define (memv wanted items)
  (%find-tail (item items) (eqv? wanted item)))

;;> (member object items [same?]) The list from the first item that is `equal?` to the object, or
;;>   `#f`.
(define member
  (%lambda/default (wanted items (same? equal?))
    (%find-tail (item items) (same? wanted item))))

;;> Whether some item is `equal?` to the value.
(define (contains? items wanted)
  (pair? (%find-tail (item items) (equal? wanted item))))

;;> The list from the first item that meets the predicate, or `#f`.
(define (find-tail test? items)
  (%find-tail (item items) (test? item)))

;;> The first item that meets the predicate, or `#f`.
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

;;> (any predicate items items ...) The predicate's first true value, or `#f`.
(define any (%lambda/quantifier or))
;;> (every predicate items items ...) The predicate's last value if all are true, or `#f`.
(define every (%lambda/quantifier and))

;;> (list-index predicate items items ...) The index of the first item that meets the predicate, or
;;>   `#f`.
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

;;> The first pair whose car is `eq?` to the key, or `#f`.
(define (assq key entries)
  (%find (entry entries) (eq? key (car entry))))

;;> The first pair whose car is `eqv?` to the key, or `#f`.
(define (assv key entries)
  (%find (entry entries) (eqv? key (car entry))))

;;> (assoc key entries [same?]) The first pair whose car is `equal?` to the key, or `#f`.
(define assoc
  (%lambda/default (key entries (same? equal?))
    (%find (entry entries) (same? key (car entry)))))

;;> The entries, with a new pair in front.
(define (alist-cons key value entries)
  (cons (cons key value) entries))

;;> A copy of the list and of each pair in it.
(define (alist-copy entries)
  (%map (entry entries) (cons (car entry) (cdr entry))))

;;> (alist-delete key entries [same?]) The entries without those for the key.
(define alist-delete
  (%lambda/default (key entries (same? equal?))
    (%filter (entry entries) (not (same? key (car entry))))))

;;> (alist-delete! key entries [same?]) The same as `alist-delete`.
(define alist-delete! alist-delete)
