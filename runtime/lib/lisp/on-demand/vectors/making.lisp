;;; Making and changing vectors.

;; Fills the indices from `first` on, in steps of `step`, up to but not including `stop`.
(define (%unfold-into! procedure target first stop step seeds)
  (let loop ((index first) (seeds seeds))
    (unless (eq? index stop)
      (receive (element . next-seeds) (%apply procedure (cons index seeds))
        (vector-set! target index element)
        (loop (%fx+ index step) next-seeds)))))

(define-syntax %fill-by-unfolding!
  (syntax-rules ()
    ((_ procedure target first stop step seeds)
     (begin
       (%expect-procedure procedure)
       (if (null? seeds)
           (do ((index first (%fx+ index step)))
               ((eq? index stop))
             (vector-set! target index (procedure index)))
           (%unfold-into! procedure target first stop step seeds))))))

;;> A vector whose elements the procedure makes from each index and the seeds. It gives the next
;;>   seeds as further values.
(define (vector-unfold procedure size . seed)
  (let ((result (%make-vector size 0)))
    (%fill-by-unfolding! procedure result 0 size 1 seed)
    result))

;;> As `vector-unfold`, from the last index to the first.
(define (vector-unfold-right procedure size . seed)
  (let ((result (%make-vector size 0)))
    (%fill-by-unfolding! procedure result (%fx- size 1) -1 -1 seed)
    result))

;;> As `vector-unfold`, into a part of the vector.
(define (vector-unfold! procedure vector start end . seed)
  (let ((size (vector-length vector)))
    (%expect-range start end size)
    (%fill-by-unfolding! procedure vector start end 1 seed)))

;;> As `vector-unfold-right`, into a part of the vector.
(define (vector-unfold-right! procedure vector start end . seed)
  (let ((size (vector-length vector)))
    (%expect-range start end size)
    (%fill-by-unfolding! procedure vector (%fx- end 1) (%fx- start 1) -1 seed)))

;;> One vector with the elements of all those in the list.
(define (vector-concatenate vectors)
  (%for-each (each vectors) (%expect-vector each))
  (%vector-append-list vectors))

;;> (vector-append-subvectors vector start end ...) One vector with the elements of all the parts.
(define (vector-append-subvectors . parts)
  (%vector-append-list
   (let loop ((rest parts))
     (cond ((null? rest) '())
           ((%< (length rest) 3) (%fail "a start and an end must follow" (car rest)))
           (else (let ((size (vector-length (car rest))) (start (cadr rest)) (end (caddr rest)))
                   (%expect-range start end size)
                   (cons (%subvector (car rest) start end) (loop (cdddr rest)))))))))

;;> Exchanges two elements.
(define-inline (vector-swap! vector index other-index)
  (%expect-vector vector)
  (%expect-index-below index (vector-length vector))
  (%expect-index-below other-index (vector-length vector))
  (let ((element (vector-ref vector index)))
    (vector-set! vector index (vector-ref vector other-index))
    (vector-set! vector other-index element)))

;;; Reversing

;;> (vector-reverse! vector [start [end]]) Reverses that part in place.
(define vector-reverse!
  (%lambda/range (target (start end (vector-length target)))
    (do ((low start (%fx+ low 1))
         (high (%fx- end 1) (%fx- high 1)))
        ((%>= low high))
      (vector-swap! target low high))))

(define (%reversed! items)
  (vector-reverse! items)
  items)

;;> (vector-reverse-copy vector [start [end]]) A reversed copy of that part.
(define vector-reverse-copy
  (%lambda/range (source (start end (vector-length source)))
    (%reversed! (%subvector source start end))))

;;> (vector-reverse-copy! target at vector [start [end]]) Copies that part into the target,
;;>   reversed.
(define vector-reverse-copy!
  (%lambda/range (target at source (start end (vector-length source)))
    (%expect-room at (%fx- end start) (vector-length target))
    (%vector-copy! target at source start end)
    (vector-reverse! target at (%fx+ at (%fx- end start)))))

;;> (reverse-vector->list vector [start [end]]) A list of that part, last element first.
(define reverse-vector->list
  (%lambda/range (source (start end (vector-length source)))
    (do ((index start (%fx+ index 1))
         (items '() (cons (vector-ref source index) items)))
        ((%>= index end) items))))

;;> A vector of the items, last one first.
(define (reverse-list->vector items)
  (%expect-list items)
  (%reversed! (list->vector items)))
