;;; Procedures on streams.

;; Chooses by whether the stream has an element. `head` is an expression that forces it.
(define-syntax %if-element
  (syntax-rules ()
    ((_ (head tail source) on-element on-end)
     (let ((cell (%stream-cell source)))
       (if (pair? cell)
           (let ((promise (car cell)) (tail (cdr cell)))
             (let-syntax ((head (syntax-rules () ((_) (force promise)))))
               on-element))
           on-end)))))

(define-syntax %expect-streams
  (syntax-rules ()
    ((_ sources) (%for-each (source sources) (%expect-stream source)))))

;;; Making streams

;;> A stream of the items.
(define (list->stream items)
  (%expect-list items)
  (stream-let loop ((rest items))
    (if (pair? rest) (stream-cons (car rest) (loop (cdr rest))) stream-null)))

;;> (port->stream [port]) A stream of the characters that the port gives.
(define port->stream
  (%lambda/default ((port (current-input-port)))
    (%expect (input-port? port) "an input port" port)
    (stream-let loop ()
      (let ((character (read-char port)))
        (if (eof-object? character) stream-null (stream-cons character (loop)))))))

;;> A stream that repeats the objects without end.
(define (stream-constant . object)
  (stream-let loop ((rest object))
    (cond ((pair? rest) (stream-cons (car rest) (loop (cdr rest))))
          ((pair? object) (loop object))
          (else stream-null))))

;;> A stream of the seed, of what the procedure makes of it, and so on.
(define (stream-iterate procedure seed)
  (%expect-procedure procedure)
  (stream-let loop ((seed seed))
    (stream-cons seed (loop (procedure seed)))))

;;> (stream-from number [step]) A stream that counts up without end.
(define stream-from
  (%lambda/default (first (step 1))
    (%checked-number step)
    (stream-iterate (cut + <> step) (%checked-number first))))

;;> (stream-range number end [step]) A stream that counts towards `end`, and stops before it.
(define stream-range
  (%lambda/default (first end (step (if (%< first end) 1 -1)))
    (let ((before? (if (%< step 0) > <)))
      (%checked-real end)
      (stream-take-while (cut before? <> end) (stream-from (%checked-real first) step)))))

;;> A stream with an element for each seed, as long as the predicate holds for that.
(define (stream-unfold mapper predicate successor seed)
  (%expect-procedure mapper predicate successor)
  (stream-map mapper (stream-take-while predicate (stream-iterate successor seed))))

;;> Several streams. From a seed, the procedure gives the next seed, and for each stream a list of
;;>   elements, `#f` for none, or `()` to end it.
(define (stream-unfolds procedure seed)
  (%expect-procedure procedure)
  (let ((rounds (stream-let loop ((seed seed))
                  (receive (next . results) (procedure seed)
                    (stream-cons results (loop next))))))
    (define-stream (column index rounds)
      (let ((result (list-ref (stream-car rounds) index)))
        (cond ((null? result) stream-null)
              (result (stream-append (list->stream result) (column index (stream-cdr rounds))))
              (else (column index (stream-cdr rounds))))))
    (apply values (list-tabulate (length (stream-car rounds)) (cut column <> rounds)))))

;;; Streams from streams

;;> One stream with the elements of each in turn.
(define (stream-append . stream)
  (%expect-streams stream)
  (stream-let loop ((sources stream))
    (cond ((null? sources) stream-null)
          ((null? (cdr sources)) (car sources))
          (else (%if-element (head tail (car sources))
                  (stream-cons (head) (loop (cons tail (cdr sources))))
                  (loop (cdr sources)))))))

;;> One stream with the elements of each stream in the stream.
(define (stream-concat stream)
  (%expect-stream stream)
  (stream-let loop ((sources stream))
    (%if-element (head tail sources)
      (let ((source (head)))
        (%expect-stream source)
        (stream-append source (loop tail)))
      stream-null)))

;;> (stream-map procedure stream stream ...) A stream of what the procedure makes of their elements.
(define stream-map
  (case-lambda
    ((procedure source)
     (%expect-procedure procedure)
     (%expect-stream source)
     (stream-let loop ((source source))
       (%if-element (head tail source) (stream-cons (procedure (head)) (loop tail)) stream-null)))
    ((procedure source . others)
     (%expect-procedure procedure)
     (%expect-streams (cons source others))
     (stream-map (cut %apply procedure <>) (apply stream-zip source others)))))

;;> (stream-zip stream stream ...) A stream of lists, each with one element of every stream.
(define (stream-zip source . others)
  (%expect-streams (cons source others))
  (stream-let loop ((sources (cons source others)))
    (if (any stream-null? sources)
        stream-null
        (stream-cons (map stream-car sources) (loop (map stream-cdr sources))))))

;;> A stream of the elements that meet the predicate.
(define (stream-filter predicate stream)
  (%expect-procedure predicate)
  (%expect-stream stream)
  (stream-let loop ((source stream))
    (%if-element (head tail source)
      (if (predicate (head)) (stream-cons (head) (loop tail)) (loop tail))
      stream-null)))

;;> A stream of each result that `stream-fold` would have on its way, from the initial one.
(define (stream-scan procedure initial stream)
  (%expect-procedure procedure)
  (%expect-stream stream)
  (stream-let loop ((state initial) (source stream))
    (stream-cons state
      (%if-element (head tail source) (loop (procedure state (head)) tail) stream-null))))

;;> A stream of the elements, last one first.
(define (stream-reverse stream)
  (%expect-stream stream)
  (stream-let loop ((source stream) (reversed stream-null))
    (%if-element (head tail source) (loop tail (stream-cons (head) reversed)) reversed)))

;;> A stream of at most that many of the first elements.
(define (stream-take count stream)
  (%expect-index count)
  (%expect-stream stream)
  (stream-let loop ((count count) (source stream))
    (if (eq? count 0)
        stream-null
        (%if-element (head tail source) (stream-cons (head) (loop (- count 1) tail)) stream-null))))

;;> The stream after at most that many elements.
(define (stream-drop count stream)
  (%expect-index count)
  (%expect-stream stream)
  (stream-let loop ((count count) (source stream))
    (if (eq? count 0)
        source
        (%if-element (head tail source) (loop (- count 1) tail) stream-null))))

;;> A stream of the elements before the first that fails the predicate.
(define (stream-take-while predicate stream)
  (%expect-procedure predicate)
  (%expect-stream stream)
  (stream-let loop ((source stream))
    (%if-element (head tail source)
      (if (predicate (head)) (stream-cons (head) (loop tail)) stream-null)
      stream-null)))

;;> The stream from the first element that fails the predicate.
(define (stream-drop-while predicate stream)
  (%expect-procedure predicate)
  (%expect-stream stream)
  (stream-let loop ((source stream))
    (%if-element (head tail source) (if (predicate (head)) (loop tail) source) stream-null)))

;;; Using streams up

;;> Folds the procedure over the result so far and each element.
(define (stream-fold procedure initial stream)
  (%expect-procedure procedure)
  (%expect-stream stream)
  (let loop ((state initial) (source stream))
    (%if-element (head tail source) (loop (procedure state (head)) tail) state)))

;;> (stream-for-each procedure stream stream ...) Calls the procedure with their elements.
(define (stream-for-each procedure source . others)
  (%expect-procedure procedure)
  (%expect-streams (cons source others))
  (let loop ((sources (cons source others)))
    (unless (any stream-null? sources)
      (%apply procedure (map stream-car sources))
      (loop (map stream-cdr sources)))))

;;> The number of elements. It forces none of them.
(define (stream-length stream)
  (%expect-stream stream)
  (let loop ((count 0) (source stream))
    (%if-element (head tail source) (loop (+ count 1) tail) count)))

;;> The element at that index.
(define (stream-ref stream index)
  (%expect-stream stream)
  (%expect-index index)
  (%if-element (head tail (stream-drop index stream))
    (head)
    (%fail "the stream is too short for the index" index)))

;;> (stream->list [count] stream) A list of its elements, or of at most that many. The arguments
;;>   may come in either order.
(define stream->list
  (case-lambda
    ((source)
     (%expect-stream source)
     (let loop ((source source))
       (%if-element (head tail source) (cons (head) (loop tail)) '())))
    ((first second)
     (let ((count (if (stream? first) second first))
           (source (if (stream? first) first second)))
       (%expect-index count)
       (%expect-stream source)
       (stream->list (stream-take count source))))))
