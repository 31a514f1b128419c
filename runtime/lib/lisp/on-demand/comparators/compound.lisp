;;; Comparators for objects that have parts. They are ordered or hashable if those of the parts are.

;;> A comparator for pairs, which looks at the cars first.
(define (make-pair-comparator car-comparator cdr-comparator)
  (%expect-comparator car-comparator cdr-comparator)
  (%make-comparator
   (lambda (object)
     (and (pair? object)
          (comparator-test-type car-comparator (car object))
          (comparator-test-type cdr-comparator (cdr object))))
   (lambda (left right)
     (and (%same? car-comparator (car left) (car right))
          (%same? cdr-comparator (cdr left) (cdr right))))
   (and (%comparator-ordering car-comparator)
        (%comparator-ordering cdr-comparator)
        (lambda (left right)
          (if (%same? car-comparator (car left) (car right))
              (<? cdr-comparator (cdr left) (cdr right))
              (<? car-comparator (car left) (car right)))))
   (and (%comparator-hasher car-comparator)
        (%comparator-hasher cdr-comparator)
        (lambda (pair)
          (%combine-hashes (%combine-hashes 1 (comparator-hash car-comparator (car pair)))
                           (comparator-hash cdr-comparator (cdr pair)))))))

;; `items-of` turns an object into a list.
(define (%sequence-comparator element type-test items-of ordering)
  (%make-comparator
   (lambda (object)
     (and (type-test object) (every (%comparator-type-test element) (items-of object)) #t))
   (lambda (left right) (list= (%comparator-equality element) (items-of left) (items-of right)))
   (and (%comparator-ordering element)
        (lambda (left right) (ordering element (items-of left) (items-of right))))
   (and (%comparator-hasher element)
        (lambda (object)
          (%fold (item (items-of object)) (code 1)
            (%combine-hashes code (comparator-hash element item)))))))

(define (%lexicographic<? element lefts rights)
  (cond ((null? rights) #f)
        ((null? lefts) #t)
        ((%same? element (car lefts) (car rights))
         (%lexicographic<? element (cdr lefts) (cdr rights)))
        (else (<? element (car lefts) (car rights)))))

(define (%shorter-first<? element lefts rights)
  (if (= (length lefts) (length rights))
      (%lexicographic<? element lefts rights)
      (< (length lefts) (length rights))))

;;> A comparator for sequences that are read like lists, in the order of a dictionary.
(define (make-list-comparator comparator type-test empty? head tail)
  (%expect-comparator comparator)
  (%expect-procedure type-test empty? head tail)
  (%sequence-comparator comparator type-test (cut unfold empty? head tail <>) %lexicographic<?))

;;> A comparator for sequences that are read like vectors. A shorter one comes first.
(define (make-vector-comparator comparator type-test size-of ref)
  (%expect-comparator comparator)
  (%expect-procedure type-test size-of ref)
  (%sequence-comparator comparator
                        type-test
                        (lambda (object) (list-tabulate (size-of object) (cut ref object <>)))
                        %shorter-first<?))
