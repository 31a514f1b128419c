;;; Folding a list into a value, and unfolding a value into a list.

;;> (fold procedure initial items items ...) Folds the procedure over the items and the result so
;;>   far, from the left.
(define fold
  (case-lambda
    ((combine initial items)
     (%fold (item items) (state initial)
       (combine item state)))
    ((combine initial items . more)
     (%fold-rows (row (cons items more)) (state initial)
       (%apply-with-last combine row state)))))

;;> (fold-right procedure initial items items ...) As `fold`, from the right.
(define fold-right
  (case-lambda
    ((combine initial items)
     (%fold-right (item items) (state initial)
       (combine item state)))
    ((combine initial items . more)
     (%fold-right (row (%rows (%who) (cons items more))) (state initial)
       (%apply-with-last combine row state)))))

;; `combine` may change the pairs that it is given, so their tails are read first.
;;> As `fold`, over the pairs of the lists.
(define (pair-fold combine initial items . more)
  (let loop ((pairs (cons items more)) (state initial))
    (if (%all-pairs? (%who) pairs)
        (let ((tails (%cdrs pairs)))
          (loop tails (%apply-with-last combine pairs state)))
        state)))

;;> As `fold-right`, over the pairs of the lists.
(define (pair-fold-right combine initial items . more)
  (let loop ((pairs (cons items more)))
    (if (%all-pairs? (%who) pairs)
        (%apply-with-last combine pairs (loop (%cdrs pairs)))
        initial)))

;;> As `fold`, from the first item. For an empty list, the identity.
(define (reduce combine identity items)
  (%if-pair items
            (%fold (item (cdr items)) (state (car items))
              (combine item state))
            identity))

;;> As `fold-right`, from the last item. For an empty list, the identity.
(define (reduce-right combine identity items)
  (%if-pair items
            (let loop ((item (car items)) (rest (cdr items)))
              (%if-pair rest
                        (combine item (loop (car rest) (cdr rest)))
                        item))
            identity))

;;> (count predicate items items ...) How many items meet the predicate.
(define count
  (case-lambda
    ((test? items)
     (%fold (item items) (total 0)
       (if (test? item) (%fx+ total 1) total)))
    ((test? items . more)
     (%fold-rows (row (cons items more)) (total 0)
       (if (%apply test? row) (%fx+ total 1) total)))))

;;> (unfold stop? mapper successor seed [make-tail]) A list with an item for each seed.
(define unfold
  (%lambda/default (stop? item-of next-of seed (tail-of (lambda (seed) '())))
    (let loop ((seed seed))
      (if (stop? seed)
          (tail-of seed)
          (cons (item-of seed) (loop (next-of seed)))))))

;;> (unfold-right stop? mapper successor seed [tail]) As `unfold`, last item first.
(define unfold-right
  (%lambda/default (stop? item-of next-of seed (tail '()))
    (let loop ((seed seed) (items tail))
      (if (stop? seed)
          items
          (let ((item (item-of seed)))
            (loop (next-of seed) (cons item items)))))))
