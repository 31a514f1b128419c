;;; Stable sorting. A list is sorted as a vector, which allocates nothing for each merge.

(%define-expectation %expect-sequence %sequence? "a list, a vector or a string")

(define-inline (%sequence? object)
  (or (vector? object) (list? object) (string? object)))

;;> (sort sequence less? [key]) A sorted copy of a list, a vector or a string, ordered by what `key`
;;>   gives for each element. Equal elements keep their order.
(define sort
  (case-lambda
    ((sequence less?)
     (%expect-sequence sequence)
     (%expect-procedure less?)
     (let ((items (%sequence->new-vector sequence)))
       (%merge-sort! items less?)
       (%vector->sequence-like sequence items)))
    ((sequence less? key)
     (%expect-sequence sequence)
     (%expect-procedure less? key)
     (let ((entries (vector-map (lambda (item) (cons (key item) item))
                                (%sequence->new-vector sequence))))
       (%merge-sort! entries (lambda (left right) (less? (car left) (car right))))
       (%vector->sequence-like sequence (vector-map cdr entries))))))

(define-inline (%sequence->new-vector sequence)
  (cond ((vector? sequence) (vector-copy sequence))
        ((string? sequence) (string->vector sequence))
        (else (list->vector sequence))))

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
     (let loop ((left first-start) (right second-start) (out at))
       (cond ((eq? left first-end) (%vector-copy! target out second right second-end))
             ((eq? right second-end) (%vector-copy! target out first left first-end))
             ((less? (vector-ref second right) (vector-ref first left))
              (vector-set! target out (vector-ref second right))
              (loop left (%fx+ right 1) (%fx+ out 1)))
             (else
              (vector-set! target out (vector-ref first left))
              (loop (%fx+ left 1) right (%fx+ out 1))))))))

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
    (%merge-ranges! less? (target start) (source start middle) (source middle end)))

  ;; Both vectors start with the same items in the range. They swap roles at each level.
  (let sort-into! ((target items)
                   (scratch (vector-copy items))
                   (start 0)
                   (end (vector-length items)))
    (if (%<= (%fx- end start) %longest-insertion-run)
        (insertion-sort! target start end)
        (let ((middle (quotient (%fx+ start end) 2)))
          (sort-into! scratch target start middle)
          (sort-into! scratch target middle end)
          (merge! scratch target start middle end)))))
