;;; Vectors.

;;> (make-vector size [object]) A new vector, filled with the object or with zero.
(define make-vector
  (%lambda/default (size (fill 0))
    (%make-vector size fill)))

;;> A vector of the items.
(define (list->vector items)
  (%list->vector items))

(define-syntax %list->vector
  (syntax-rules ()
    ((_ items)
     (let ((result (%make-vector (%length items) 0)))
       (%fold (item items) (index 0)
         (vector-set! result index item)
         (%fx+ index 1))
       result))))

;;> (vector->list vector [start [end]]) A list of those elements.
(define vector->list
  (%lambda/range (source (start end (vector-length source)))
    (let loop ((position end) (items '()))
      (if (%> position start)
          (let ((index (%fx- position 1)))
            (loop index (cons (vector-ref source index) items)))
          items))))

;;> (vector-copy vector [start [end]]) A copy of that part.
(define vector-copy
  (%lambda/range (source (start end (vector-length source)))
    (%subvector source start end)))

;; Requires that `needed` elements fit from `position` on in a sequence of the given size.
(define-syntax %expect-room
  (syntax-rules ()
    ((_ position needed size)
     (begin
       (%expect-index position)
       (unless (%<= needed (%fx- size position))
         (%fail "too little room in the target:" 'at position 'count needed 'length size))))))

;;> (vector-copy! target at vector [start [end]]) Copies that part into the target.
(define vector-copy!
  (%lambda/range (target at source (start end (vector-length source)))
    (%expect-room at (%fx- end start) (vector-length target))
    (%vector-copy! target at source start end)))

;;> (vector-fill! vector object [start [end]]) Stores the object all over that part.
(define vector-fill!
  (%lambda/range (target fill (start end (vector-length target)))
    (%vector-fill! target fill start end)))

(define-syntax %shortest-vector-length
  (syntax-rules ()
    ((_ first others)
     (%fold (other others) (shortest (vector-length first))
       (if (%< (vector-length other) shortest) (vector-length other) shortest)))))

(define (%vector-row vectors index)
  (%map (source vectors) (vector-ref source index)))

;; The vector of the expression's values for each index below `size`. A continuation that re-enters
;; the expression finds that `filled` has moved on, and continues in a copy, so a vector that was
;; returned earlier never changes.
(define-syntax %build-vector
  (syntax-rules ()
    ((_ (index size) expression)
     (let ((end size))
       (let loop ((index 0) (result (%make-vector end 0)) (filled (%box 0)))
         (if (%< index end)
             (let* ((value expression)
                    (first-time? (eq? (%unbox filled) index))
                    (result (if first-time? result (%subvector result 0 end)))
                    (filled (if first-time? filled (%box 0)))
                    (next (%fx+ index 1)))
               (vector-set! result index value)
               (%set-box! filled next)
               (loop next result filled))
             result))))))

;;> (vector-map procedure vector vector ...) A vector of what the procedure makes of the elements.
(define vector-map
  (case-lambda
    ((procedure source)
     (%build-vector (index (vector-length source))
       (procedure (vector-ref source index))))
    ((procedure source . others)
     (%build-vector (index (%shortest-vector-length source others))
       (%apply procedure (%vector-row (cons source others) index))))))

;;> (vector-for-each procedure vector vector ...) Calls the procedure with the elements, in order.
(define vector-for-each
  (case-lambda
    ((procedure source)
     (do ((index 0 (%fx+ index 1)))
         ((%>= index (vector-length source)))
       (procedure (vector-ref source index))))
    ((procedure source . others)
     (do ((end (%shortest-vector-length source others))
          (index 0 (%fx+ index 1)))
         ((%>= index end))
       (%apply procedure (%vector-row (cons source others) index))))))
