;;; Using up generators, and accumulators, which are their opposite.

(define-syntax %fold-generator
  (syntax-rules ()
    ((_ (item source) (state initial) . body)
     (let loop ((state initial))
       (let ((item (source)))
         (if (eof-object? item) state (loop (let () . body))))))))

;; A procedure that takes a generator and an optional count, and makes something of the reversed
;; list of the items.
(define-syntax %lambda/collector
  (syntax-rules ()
    ((_ (reversed) result)
     (%lambda/default (source (count #f))
       (%expect-procedure source)
       (when count
         (%expect-index count))
       (let* ((source (if count (gtake source count) source))
              (reversed (%fold-generator (item source) (items '()) (cons item items))))
         result)))))

;;> (generator->list generator [count]) A list of all its items, or of at most that many.
(define generator->list (%lambda/collector (reversed) (reverse reversed)))
;;> (generator->reverse-list generator [count]) As `generator->list`, last item first.
(define generator->reverse-list (%lambda/collector (reversed) reversed))
;;> (generator->vector generator [count]) As `generator->list`, for a vector.
(define generator->vector (%lambda/collector (reversed) (list->vector (reverse reversed))))
;;> (generator->string generator [count]) As `generator->list`, for a string.
(define generator->string
  (%lambda/collector (reversed) (let ((characters (reverse reversed))) (%list->string characters))))

;;> Stores its items in the vector from that index on, until either ends. Returns their count.
(define (generator->vector! vector at generator)
  (%expect-room at 0 (vector-length vector))
  (%expect-procedure generator)
  (let ((source (gtake generator (- (vector-length vector) at))))
    (%fold-generator (item source) (count 0)
      (vector-set! vector (+ at count) item)
      (%fx+ count 1))))

;;> (generator-fold procedure initial generator generator ...) Folds the procedure over their items
;;>   and the result so far.
(define generator-fold
  (case-lambda
    ((procedure initial source)
     (%expect-procedure procedure source)
     (%fold-generator (item source) (state initial) (procedure item state)))
    ((procedure initial source . others)
     (%expect-generators (cons* procedure source others))
     (generator-fold (cut %apply-with-last procedure <> <>) initial
                     (%in-step (cons source others))))))

;;> (generator-for-each procedure generator generator ...) Calls the procedure with their items.
(define generator-for-each
  (case-lambda
    ((procedure source)
     (%expect-procedure procedure source)
     (%fold-generator (item source) (nothing (%unspecified)) (procedure item) nothing))
    ((procedure source . others)
     (%expect-generators (cons* procedure source others))
     (generator-for-each (cut %apply procedure <>) (%in-step (cons source others))))))

;;> (generator-map->list procedure generator generator ...) A list of what the procedure makes of
;;>   their items.
(define (generator-map->list procedure source . others)
  (%expect-generators (cons* procedure source others))
  (reverse (generator-fold (lambda (row results) (cons (%apply procedure row) results))
                           '()
                           (%in-step (cons source others)))))

;;> The first item that meets the predicate, or `#f`.
(define (generator-find predicate generator)
  (%expect-procedure predicate generator)
  (let ((item ((gfilter predicate generator))))
    (and (not (eof-object? item)) item)))

;;> How many items meet the predicate.
(define (generator-count predicate generator)
  (%expect-procedure predicate generator)
  (%fold-generator (item generator) (count 0) (if (predicate item) (+ count 1) count)))

;;> The predicate's first true value, or `#f`.
(define (generator-any predicate generator)
  (%expect-procedure predicate generator)
  (let loop ((item (generator)))
    (and (not (eof-object? item)) (or (predicate item) (loop (generator))))))

;;> The predicate's last value if all are true, or `#f`.
(define (generator-every predicate generator)
  (%expect-procedure predicate generator)
  (let loop ((result #t))
    (let ((item (if result (generator) (eof-object))))
      (if (eof-object? item) result (loop (predicate item))))))

;;> The collection that a procedure like `unfold` builds from the items. It also gets the objects.
(define (generator-unfold generator unfolder . object)
  (%expect-procedure generator unfolder)
  (apply unfolder eof-object? values (lambda (previous) (generator)) (generator) object))

;;; Accumulators

;;> An accumulator: a procedure that folds `combine` over the items that it is given. For an
;;>   end-of-file object, it gives what `finish` makes of the result.
(define (make-accumulator combine initial finish)
  (%expect-procedure combine finish)
  (let ((state initial))
    (lambda (item)
      (if (eof-object? item) (finish state) (set! state (combine item state))))))

;;> An accumulator that counts its items.
(define (count-accumulator) (make-accumulator (lambda (item count) (+ count 1)) 0 values))
;;> An accumulator that adds up its items.
(define (sum-accumulator) (make-accumulator + 0 values))
;;> An accumulator that multiplies its items.
(define (product-accumulator) (make-accumulator * 1 values))
;;> An accumulator that makes a list, last item first.
(define (reverse-list-accumulator) (make-accumulator cons '() values))
;;> An accumulator that makes a vector, last item first.
(define (reverse-vector-accumulator) (make-accumulator cons '() list->vector))

(define (%collecting-accumulator from-list)
  (make-accumulator cons '() (lambda (reversed) (from-list (reverse reversed)))))

;;> An accumulator that makes a list.
(define (list-accumulator) (%collecting-accumulator values))
;;> An accumulator that makes a vector.
(define (vector-accumulator) (%collecting-accumulator list->vector))
;;> An accumulator that makes a string.
(define (string-accumulator) (%collecting-accumulator list->string))
;;> An accumulator that makes a bytevector.
(define (bytevector-accumulator) (%collecting-accumulator %list->bytevector))

(define-syntax %storing-accumulator
  (syntax-rules ()
    ((_ target at size-of store!)
     (begin (%expect-room at 0 (size-of target))
            (make-accumulator (lambda (item index) (store! target index item) (%fx+ index 1))
                              at
                              (lambda (index) target))))))

;;> An accumulator that stores its items in the vector, from that index on.
(define (vector-accumulator! vector at)
  (%storing-accumulator vector at vector-length vector-set!))

;;> An accumulator that stores its items in the bytevector, from that index on.
(define (bytevector-accumulator! bytevector at)
  (%storing-accumulator bytevector at bytevector-length bytevector-u8-set!))
