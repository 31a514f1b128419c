;;; Stable sorting. A list is sorted as a vector, which allocates nothing for each merge.

;;> (sort sequence less? [key]) A sorted copy of a list, a vector or a string, ordered by what `key`
;;>   gives for each element. Equal elements keep their order.
(define sort
  (case-lambda
    ((sequence less?)
     (%expect-procedure less?)
     (let ((items (%sequence->new-vector sequence)))
       (%merge-sort! items less?)
       (%vector->sequence-like sequence items)))
    ((sequence less? key)
     (%expect-procedure less? key)
     (let ((entries (vector-map (lambda (item) (cons (key item) item))
                                (%sequence->new-vector sequence))))
       (%merge-sort! entries (lambda (left right) (less? (car left) (car right))))
       (%vector->sequence-like sequence (vector-map cdr entries))))))

(define-syntax %sequence->new-vector
  (syntax-rules ()
    ((_ sequence)
     (cond ((vector? sequence) (vector-copy sequence))
           ((string? sequence) (string->vector sequence))
           (else (%expect (or (pair? sequence) (null? sequence)) "a list or a vector" sequence)
                 (%list->vector sequence))))))

(define-inline (%vector->sequence-like sequence items)
  (cond ((vector? sequence) items)
        ((string? sequence) (vector->string items))
        (else (vector->list items))))

;; Up to this many items, insertion beats merging. Merging alone ran 20% more instructions. Longer
;; runs saved 2% at most, and call the predicate more often.
(define %longest-insertion-run 6)

;; The operands are variables. Of two equal items, that of the first range comes first.
(define-syntax %merge-ranges!
  (syntax-rules ()
    ((_ less? (target at) (first first-start first-end) (second second-start second-end))
     (let ((rest-of-first (lambda (left out) (%vector-copy! target out first left first-end)))
           (rest-of-second (lambda (right out) (%vector-copy! target out second right second-end))))
       (cond ((eq? first-start first-end) (rest-of-second second-start at))
             ((eq? second-start second-end) (rest-of-first first-start at))
             (else
              (let loop ((left first-start) (one (vector-ref first first-start))
                         (right second-start) (other (vector-ref second second-start))
                         (out at))
                (if (less? other one)
                    (let ((right (%fx+ right 1)))
                      (vector-set! target out other)
                      (if (eq? right second-end)
                          (rest-of-first left (%fx+ out 1))
                          (loop left one right (vector-ref second right) (%fx+ out 1))))
                    (let ((left (%fx+ left 1)))
                      (vector-set! target out one)
                      (if (eq? left first-end)
                          (rest-of-second right (%fx+ out 1))
                          (loop left (vector-ref first left) right other (%fx+ out 1))))))))))))

(define-inline (%in-order? less? items start end)
  (let loop ((index (%fx+ start 1)))
    (or (%>= index end)
        (and (not (less? (vector-ref items index) (vector-ref items (%fx- index 1))))
             (loop (%fx+ index 1))))))

(define (%merge-sort! items less?)
  (define (insertion-sort! target start end)
    (do ((next (%fx+ start 1) (%fx+ next 1)))
        ((%>= next end))
      (let ((item (vector-ref target next)))
        (let shift ((hole next))
          (if (and (%> hole start) (less? item (vector-ref target (%fx- hole 1))))
              (begin (vector-set! target hole (vector-ref target (%fx- hole 1)))
                     (shift (%fx- hole 1)))
              (vector-set! target hole item))))))

  (define (merge! source target start middle end)
    (if (less? (vector-ref source middle) (vector-ref source (%fx- middle 1)))
        (%merge-ranges! less? (target start) (source start middle) (source middle end))
        (%vector-copy! target start source start end)))

  ;; Both vectors start with the same items in the range. They swap roles at each level.
  (define (sort-into! target scratch start end)
    (if (%<= (%fx- end start) %longest-insertion-run)
        (insertion-sort! target start end)
        (let ((middle (quotient (%fx+ start end) 2)))
          (sort-into! scratch target start middle)
          (sort-into! scratch target middle end)
          (merge! scratch target start middle end))))

  (let ((size (vector-length items)))
    (cond ((%<= size %longest-insertion-run) (insertion-sort! items 0 size))
          ((not (%in-order? less? items 0 size)) (sort-into! items (vector-copy items) 0 size)))))
