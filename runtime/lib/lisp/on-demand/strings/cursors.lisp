;;; Strings with cursors. A string is an array of characters, so a cursor is simply an index.

;; Yields a cursor, once it is known to lie in the text.
(define-syntax %cursor-in
  (syntax-rules ()
    ((_ text expression)
     (let ((size (string-length text)) (cursor expression))
       (%expect (and (%index? cursor) (%<= cursor size)) "a cursor within the string" cursor)
       cursor))))

;;> Whether the object is a cursor: an index.
(define (string-cursor? object) (%index? object))
;;> The cursor at the first character.
(define (string-cursor-start text) (%cursor-in text 0))
;;> The cursor after the last character.
(define (string-cursor-end text) (string-length text))
;;> The cursor after this one.
(define (string-cursor-next text cursor) (%cursor-in text (+ (%cursor-in text cursor) 1)))
;;> The cursor before this one.
(define (string-cursor-prev text cursor) (%cursor-in text (- (%cursor-in text cursor) 1)))
;;> The index of the cursor, which is the same. The `#f` of a failed search stays as it is.
(define (string-cursor->index text cursor) (and cursor (%cursor-in text cursor)))
;;> The cursor at the index, which is the same.
(define (string-index->cursor text index) (%cursor-in text index))

;;> The cursor that many characters further on.
(define (string-cursor-forward text cursor count)
  (%expect-index count)
  (%cursor-in text (+ (%cursor-in text cursor) count)))

;;> The cursor that many characters further back.
(define (string-cursor-back text cursor count)
  (%expect-index count)
  (%cursor-in text (- (%cursor-in text cursor) count)))

;;> The number of characters from one cursor to the other.
(define (string-cursor-diff text start end)
  (- (%cursor-in text end) (%cursor-in text start)))

(define-syntax %lambda/cursor-order
  (syntax-rules ()
    ((_ holds?) (lambda (left right) (%expect-index left right) (holds? left right)))))

;;> (string-cursor=? cursor other-cursor) Whether they are at one place.
(define string-cursor=? (%lambda/cursor-order =))
;;> (string-cursor<? cursor other-cursor) Whether the first lies before the other.
(define string-cursor<? (%lambda/cursor-order <))
;;> (string-cursor>? cursor other-cursor) Whether the first lies after the other.
(define string-cursor>? (%lambda/cursor-order >))
;;> (string-cursor<=? cursor other-cursor) Whether the first does not lie after the other.
(define string-cursor<=? (%lambda/cursor-order <=))
;;> (string-cursor>=? cursor other-cursor) Whether the first does not lie before the other.
(define string-cursor>=? (%lambda/cursor-order >=))

;;; Other names for what takes indices

(define-syntax %lambda/of-part
  (syntax-rules ()
    ((_ procedure)
     (%lambda/range (text (start end (string-length text))) (procedure text start end)))))

;;> The character at the cursor.
(define (string-ref/cursor text cursor)
  (%expect-string text)
  (%expect-index-below cursor (string-length text))
  (string-ref text cursor))

;;> (substring/cursors text start end) The same as `substring`.
(define substring/cursors (%lambda/of-part %substring))
;;> (string-copy/cursors text [start [end]]) The same as `string-copy`.
(define string-copy/cursors (%lambda/of-part %substring))
;;> (string->list/cursors text [start [end]]) The same as `string->list`.
(define string->list/cursors (%lambda/of-part string->list))
;;> (string->vector/cursors text [start [end]]) The same as `string->vector`.
(define string->vector/cursors (%lambda/of-part string->vector))
;;> (string-remove criterion text [start [end]]) A string of the characters that do not match.
(define string-remove (%lambda/string-filter #f))

;;> (string-for-each-cursor procedure text [start [end]]) Calls the procedure with each cursor.
(define string-for-each-cursor
  (%lambda/walk (procedure text start end)
    (%for-each-index (cursor start end) (procedure cursor))))

;;> (string-replicate text from to [start [end]]) A range of the string that repeats that part
;;>   without end in both directions.
(define string-replicate
  (%lambda/range (text from to (start end (string-length text)))
    (%replicate (%who) text from to start end)))

;;; Searching

(define-syntax %lambda/scan
  (syntax-rules ()
    ((_ scan wanted)
     (%lambda/range (text criterion (start end (string-length text)))
       (%expect-criterion criterion)
       (scan text criterion wanted start end)))))

;;> (string-index text criterion [start [end]]) The cursor at the first match, or `end`.
(define string-index (%lambda/scan %scan-forward #t))
;;> (string-index-right text criterion [start [end]]) The cursor after the last match, or `start`.
(define string-index-right (%lambda/scan %scan-backward #t))
;;> (string-skip text criterion [start [end]]) The cursor at the first other character, or `end`.
(define string-skip (%lambda/scan %scan-forward #f))
;;> (string-skip-right text criterion [start [end]]) The cursor after the last other character, or
;;>   `start`.
(define string-skip-right (%lambda/scan %scan-backward #f))

;;> (string-contains-right text other-text bound ...) As `string-contains`, for the last occurrence.
(define (string-contains-right text pattern . bounds)
  (%with-two-parts string-length bounds (text start end) (pattern from to)
    (let ((part (%substring pattern from to)))
      (let loop ((index (- end (string-length part))))
        (and (>= index start)
             (or (%string-search text part index (+ index (string-length part)))
                 (loop (- index 1))))))))

;;> (string-split text separator [grammar [limit [start [end]]]]) The fields between the separators,
;;>   after at most `limit` cuts. The grammar is that of `string-join`.
(define string-split
  (%lambda/defaults (text separator)
                    ((grammar 'infix) (limit #f) (start 0) (end (string-length text)))
    (%expect-range start end (string-length text))
    (%expect (or (string? separator) (char? separator)) "a string" separator)
    (%expect-grammar grammar)
    (when limit
      (%expect-index limit))
    (if (eq? start end)
        (if (eq? grammar 'strict-infix) (%fail "strict-infix takes no empty string") '())
        (let ((fields (%limited-fields text (if (char? separator) (string separator) separator)
                                       (or limit (- end start)) start end)))
          (cond ((and (eq? grammar 'prefix) (string-null? (car fields))) (cdr fields))
                ((and (eq? grammar 'suffix) (string-null? (last fields))) (drop-right fields 1))
                (else fields))))))

;; An empty separator lies between each two characters.
(define (%limited-fields text separator limit start end)
  (let ((cut (and (> limit 0)
                  (if (string-null? separator)
                      (and (< (+ start 1) end) (+ start 1))
                      (%string-search text separator start end)))))
    (if cut
        (cons (%substring text start cut)
              (%limited-fields text separator (- limit 1) (+ cut (string-length separator)) end))
        (list (%substring text start end)))))
