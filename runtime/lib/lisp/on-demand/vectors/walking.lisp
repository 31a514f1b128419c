;;; Folding and searching vectors. Several vectors go in step, as far as the shortest does.

;; A procedure that takes a procedure, some other arguments, and one vector or more. In the body,
;; (call index leading ...) applies the procedure to those arguments and the elements at the index.
(define-syntax %lambda/vectors
  (syntax-rules ()
    ((_ (procedure other ...) (source size call) . body)
     (case-lambda
       ((procedure other ... source)
        (%expect-procedure procedure)
        (let ((size (vector-length source)))
          (let-syntax ((call (syntax-rules ()
                               ((_ index leading (... ...))
                                (procedure leading (... ...) (vector-ref source index))))))
            . body)))
       ((procedure other ... source . more)
        (%expect-procedure procedure)
        (let ((size (%shortest-vector-length source more)))
          (let-syntax ((call (syntax-rules ()
                               ((_ index leading (... ...))
                                (apply procedure leading (... ...)
                                       (%vector-row (cons source more) index))))))
            . body)))))))

;;> Whether it has no element.
(define (vector-empty? vector)
  (eq? (vector-length vector) 0))

;;> Whether each vector has the length of the next, and elements that are the same by the predicate.
(define (vector= same? . vector)
  (%expect-procedure same?)
  (%for-each (each vector) (%expect-vector each))
  (%each-neighbour? (lambda (left right)
                      (and (eq? (vector-length left) (vector-length right))
                           (vector-every same? left right)
                           #t))
                    vector))

;;> (vector-fold procedure initial vector vector ...) Folds the procedure over the result so far
;;>   and the elements, from the left.
(define vector-fold
  (%lambda/vectors (procedure initial) (source size call)
    (do ((index 0 (%fx+ index 1))
         (state initial (call index state)))
        ((%>= index size) state))))

;;> (vector-fold-right procedure initial vector vector ...) As `vector-fold`, from the right.
(define vector-fold-right
  (%lambda/vectors (procedure initial) (source size call)
    (do ((index (%fx- size 1) (%fx- index 1))
         (state initial (call index state)))
        ((%< index 0) state))))

;;> (vector-map! procedure vector vector ...) Stores the procedure's results in the first vector.
(define vector-map!
  (%lambda/vectors (procedure) (target size call)
    (do ((index 0 (%fx+ index 1)))
        ((%>= index size))
      (vector-set! target index (call index)))))

;;> (vector-count predicate vector vector ...) How many elements meet the predicate.
(define vector-count
  (%lambda/vectors (predicate) (source size call)
    (do ((index 0 (%fx+ index 1))
         (count 0 (if (call index) (%fx+ count 1) count)))
        ((%>= index size) count))))

;;> A vector of each result that `vector-fold` would have on its way.
(define (vector-cumulate procedure initial vector)
  (%expect-procedure procedure)
  (let ((result (%make-vector (vector-length vector) 0)))
    (let loop ((index 0) (state initial))
      (if (%< index (vector-length vector))
          (let ((state (procedure state (vector-ref vector index))))
            (vector-set! result index state)
            (loop (%fx+ index 1) state))
          result))))

;;; Searching

(define-syntax %lambda/index-search
  (syntax-rules ()
    ((_ wanted? forwards?)
     (%lambda/vectors (predicate) (source size call)
       (let loop ((index (if forwards? 0 (%fx- size 1))))
         (cond ((eq? index (if forwards? size -1)) #f)
               ((wanted? (call index)) index)
               (else (loop (%fx+ index (if forwards? 1 -1))))))))))

;;> (vector-index predicate vector vector ...) The first index that meets the predicate, or `#f`.
(define vector-index (%lambda/index-search values #t))
;;> (vector-index-right predicate vector vector ...) The last index that meets it, or `#f`.
(define vector-index-right (%lambda/index-search values #f))
;;> (vector-skip predicate vector vector ...) The first index that fails the predicate, or `#f`.
(define vector-skip (%lambda/index-search not #t))
;;> (vector-skip-right predicate vector vector ...) The last index that fails it, or `#f`.
(define vector-skip-right (%lambda/index-search not #f))

;; The last test is a tail call.
(define-syntax %lambda/vector-quantifier
  (syntax-rules ()
    ((_ connective)
     (%lambda/vectors (predicate) (source size call)
       (if (eq? size 0)
           (connective)
           (let loop ((index 0))
             (if (%< (%fx+ index 1) size)
                 (connective (call index) (loop (%fx+ index 1)))
                 (call index))))))))

;;> (vector-any predicate vector vector ...) The predicate's first true value, or `#f`.
(define vector-any (%lambda/vector-quantifier or))
;;> (vector-every predicate vector vector ...) Its last value if all are true, or `#f`.
(define vector-every (%lambda/vector-quantifier and))

;;> An index of the value in a sorted vector, or `#f`. `compare` takes an element and the value, and
;;>   gives a negative number, zero or a positive one.
(define (vector-binary-search vector value compare)
  (%expect-procedure compare)
  (let loop ((start 0) (end (vector-length vector)))
    (and (%< start end)
         (let* ((middle (quotient (%fx+ start end) 2))
                (order (compare (vector-ref vector middle) value)))
           (cond ((%< order 0) (loop (%fx+ middle 1) end))
                 ((%> order 0) (loop start middle))
                 (else middle))))))

;;> Two values: a copy with the elements that meet the predicate first, and how many those are.
(define (vector-partition predicate vector)
  (%expect-procedure predicate)
  (%expect-vector vector)
  (receive (kept others) (partition predicate (vector->list vector))
    (values (list->vector (append kept others)) (length kept))))
