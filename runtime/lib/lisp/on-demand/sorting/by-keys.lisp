;;; Sorting and merging with the sequence first. A `key` is called once for each element.

(%define-expectation %expect-sequence %sequence? "a list, a vector or a string")

(define (%sequence? object)
  (or (vector? object) (list? object) (string? object)))

;;> (sorted? sequence less? [key]) Whether no element is less than the one before it.
(define sorted?
  (%lambda/default (sequence less? (key values))
    (%expect-procedure less? key)
    (vector-sorted? less? (vector-map key (%sequence->new-vector sequence)))))

;;> (sort! sequence less? [key]) Sorts a list, a vector or a string in place, and returns it.
(define sort!
  (case-lambda
    ((sequence less?)
     (%expect-sequence sequence)
     (%expect-procedure less?)
     (%replace-elements! sequence (sort sequence less?)))
    ((sequence less? key)
     (%expect-sequence sequence)
     (%expect-procedure less? key)
     (%replace-elements! sequence (sort sequence less? key)))))

(define (%replace-elements! target source)
  (cond ((vector? target) (vector-copy! target 0 source))
        ((string? target) (string-copy! target 0 source))
        (else (pair-for-each (lambda (place items) (set-car! place (car items))) target source)))
  target)

;;> (merge items other-items less? [key]) A new sorted list from two.
(define merge
  (%lambda/default (items other-items less? (key values))
    (%expect-list items other-items)
    (%expect-procedure less? key)
    (let ((with-key (lambda (item) (cons (key item) item))))
      (map cdr (list-merge (lambda (left right) (less? (car left) (car right)))
                           (map with-key items)
                           (map with-key other-items))))))

;;> (merge! items other-items less? [key]) As `merge`, from the pairs of the two lists.
(define merge!
  (%lambda/default (items other-items less? (key values))
    (%expect-list items other-items)
    (%expect-procedure less? key)
    (let ((merged (merge items other-items less? key)))
      (%replace-elements! (append! items other-items) merged))))
