;;; Streams: lists of which each element and each tail is computed when it is first needed.

;; The promise gives the empty list, or a pair of the first element's promise and the next stream.
;;> (stream? object) Whether the object is a stream.
(define-record-type %stream
  (%make-stream promise)
  stream?
  (promise %stream-promise))

(%define-expectation %expect-stream stream? "a stream")

(define-syntax %lazy-stream
  (syntax-rules ()
    ((_ expression)
     (%make-stream (delay-force (let ((result expression))
                                  (%expect-stream result)
                                  (%stream-promise result)))))))

(define-inline (%stream-cell stream)
  (force (%stream-promise stream)))

(define-inline (%cell-head cell)
  (force (car cell)))

;;> The stream without elements.
(define stream-null (%make-stream (%kept-promise '())))

;;> (stream-cons element stream) A stream that starts with the element. Both operands are delayed.
(define-syntax stream-cons
  (syntax-rules ()
    ((_ element rest) (%make-stream (%kept-promise (cons (delay element) (%lazy-stream rest)))))))

;;> (stream-lambda formals body ...) A procedure that gives a stream, and runs its body only when
;;>   that is needed.
(define-syntax stream-lambda
  (syntax-rules ()
    ((_ formals first . more) (lambda formals (%lazy-stream (let () first . more))))))

;;> Whether the object is a stream without elements.
(define (stream-null? object)
  (and (stream? object) (null? (%stream-cell object))))

;;> Whether the object is a stream with an element.
(define (stream-pair? object)
  (and (stream? object) (pair? (%stream-cell object))))

(define-syntax %first-cell
  (syntax-rules ()
    ((_ stream)
     (begin (%expect-stream stream)
            (let ((cell (%stream-cell stream)))
              (if (pair? cell) cell (%fail "the stream is empty")))))))

;;> The first element.
(define (stream-car stream)
  (%cell-head (%first-cell stream)))

;;> The stream after the first element.
(define (stream-cdr stream)
  (cdr (%first-cell stream)))
