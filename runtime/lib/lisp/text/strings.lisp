;;; The string procedures of R7RS, and what little characters and symbols need beyond primitives.

;;> Whether it is a decimal digit of any script.
(define (char-numeric? character)
  (and (digit-value character) #t))

;;> (gensym [prefix]) A new symbol, distinct from every other.
(define gensym
  (%lambda/default ((prefix "g"))
    (%gensym prefix)))

;;; Making strings

;;> (make-string size [char]) A new string, filled with the character or with spaces.
(define make-string
  (%lambda/default (size (fill #\space))
    (%make-string size fill)))

;; The string of the characters in the list in a variable.
(define-syntax %list->string
  (syntax-rules ()
    ((_ characters)
     (let ((result (%make-string (%length characters) #\space)))
       (%fold (character characters) (index 0)
         (string-set! result index character)
         (%fx+ index 1))
       result))))

;;> (string char ...) A string of the characters.
(define string
  (case-lambda
    ((character) (%make-string 1 character))
    (characters (%list->string characters))))

;;> A string of the characters.
(define (list->string characters)
  (%list->string characters))

(define-syntax %vector->string
  (syntax-rules ()
    ((_ source start end)
     (do ((result (%make-string (%fx- end start) #\space))
          (index start (%fx+ index 1)))
         ((%>= index end) result)
       (string-set! result (%fx- index start) (vector-ref source index))))))

;;> (vector->string vector [start [end]]) A string of those characters.
(define vector->string
  (%lambda/range (source (start end (vector-length source)))
    (%vector->string source start end)))

;;> (utf8->string bytevector [start [end]]) The text that those bytes spell in UTF-8.
(define utf8->string
  (%lambda/range (source (start end (bytevector-length source)))
    (%utf8->string source start end)))

;;; Taking strings apart

;;> (string-copy text [start [end]]) A copy of that part.
(define string-copy
  (%lambda/range (source (start end (string-length source)))
    (%substring source start end)))

;;> (substring text [start [end]]) A copy of that part.
(define substring
  (%lambda/range (source (start end (string-length source)))
    (%substring source start end)))

;;> (string->list text [start [end]]) A list of those characters.
(define string->list
  (%lambda/range (source (start end (string-length source)))
    (let loop ((position end) (characters '()))
      (if (%> position start)
          (let ((index (%fx- position 1)))
            (loop index (cons (string-ref source index) characters)))
          characters))))

;;> (string->vector text [start [end]]) A vector of those characters.
(define string->vector
  (%lambda/range (source (start end (string-length source)))
    (do ((result (%make-vector (%fx- end start) 0))
         (index start (%fx+ index 1)))
        ((%>= index end) result)
      (vector-set! result (%fx- index start) (string-ref source index)))))

;;> (string->utf8 text [start [end]]) Those characters as bytes of UTF-8.
(define string->utf8
  (%lambda/range (source (start end (string-length source)))
    (%string->utf8 source start end)))

;;; Changing strings

;;> (string-copy! target at text [start [end]]) Copies that part into the target.
(define string-copy!
  (%lambda/range (target at source (start end (string-length source)))
    (%expect-room at (%fx- end start) (string-length target))
    (%string-copy! target at source start end)))

;;> (string-fill! text char [start [end]]) Stores the character all over that part.
(define string-fill!
  (%lambda/range (target fill (start end (string-length target)))
    (%expect (char? fill) "a character" fill)
    (do ((index start (%fx+ index 1)))
        ((%>= index end))
      (string-set! target index fill))))

;;; Mapping

(define-syntax %shortest-string-length
  (syntax-rules ()
    ((_ first others)
     (%fold (other others) (shortest (string-length first))
       (if (%< (string-length other) shortest) (string-length other) shortest)))))

(define (%string-row strings index)
  (%map (source strings) (string-ref source index)))

;; Goes through %build-vector for its care with continuations that are re-entered.
(define-syntax %build-string
  (syntax-rules ()
    ((_ (index size) expression)
     (let* ((end size)
            (characters (%build-vector (index end) expression)))
       (%vector->string characters 0 end)))))

;;> (string-map procedure text text ...) A string of what the procedure makes of the characters.
(define string-map
  (case-lambda
    ((procedure source)
     (%build-string (index (string-length source))
       (procedure (string-ref source index))))
    ((procedure source . others)
     (%build-string (index (%shortest-string-length source others))
       (%apply procedure (%string-row (cons source others) index))))))

;;> (string-for-each procedure text text ...) Calls the procedure with the characters, in order.
(define string-for-each
  (case-lambda
    ((procedure source)
     (do ((index 0 (%fx+ index 1)))
         ((%>= index (string-length source)))
       (procedure (string-ref source index))))
    ((procedure source . others)
     (do ((end (%shortest-string-length source others))
          (index 0 (%fx+ index 1)))
         ((%>= index end))
       (%apply procedure (%string-row (cons source others) index))))))
