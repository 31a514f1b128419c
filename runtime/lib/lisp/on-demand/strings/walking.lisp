;;; Going through the characters of a string.

;; For procedures that take a procedure, other arguments, and then a part of a string.
(define-syntax %lambda/walk
  (syntax-rules ()
    ((_ (procedure other ... text start end) . body)
     (%lambda/range (procedure other ... text (start end (string-length text)))
       (%expect-procedure procedure)
       . body))))

(define-syntax %for-each-index
  (syntax-rules ()
    ((_ (index start end) . body) (do ((index start (%fx+ index 1))) ((%>= index end)) . body))))

;;> (string-fold procedure initial text [start [end]]) Folds the procedure over each character and
;;>   the result so far.
(define string-fold
  (%lambda/walk (procedure initial text start end)
    (do ((index start (%fx+ index 1))
         (state initial (procedure (string-ref text index) state)))
        ((%>= index end) state))))

;;> (string-fold-right procedure initial text [start [end]]) As `string-fold`, from the right.
(define string-fold-right
  (%lambda/walk (procedure initial text start end)
    (do ((index (%fx- end 1) (%fx- index 1))
         (state initial (procedure (string-ref text index) state)))
        ((%< index start) state))))

;;> (string-for-each-index procedure text [start [end]]) Calls the procedure with each index.
(define string-for-each-index
  (%lambda/walk (procedure text start end)
    (%for-each-index (index start end) (procedure index))))

;; A procedure of R7RS, which now takes either further strings or bounds.
(define-syntax %lambda/strings-or-bounds
  (syntax-rules ()
    ((_ original)
     (case-lambda
       ((procedure text) (%expect-procedure procedure) (original procedure text))
       ((procedure text . more)
        (%expect-procedure procedure)
        (if (string? (car more))
            (apply original procedure text more)
            (let ((size (string-length text)))
              (%with-defaults more ((start 0) (end size))
                (%expect-range start end size)
                (original procedure (%substring text start end))))))))))

;;> (string-for-each procedure text [start [end]]) Calls the procedure with each character. It also
;;>   takes several strings, as in R7RS.
(define string-for-each (%lambda/strings-or-bounds r7rs:string-for-each))

;;> (string-map procedure text [start [end]]) A string of what the procedure makes of each
;;>   character. It also takes several strings, as in R7RS.
(define string-map (%lambda/strings-or-bounds r7rs:string-map))

;;> (string-map! procedure text [start [end]]) Replaces each character by what the procedure makes
;;>   of it.
(define string-map!
  (%lambda/walk (procedure text start end)
    (%for-each-index (index start end)
      (string-set! text index (procedure (string-ref text index))))))

;; The last test is a tail call.
(define-syntax %lambda/string-quantifier
  (syntax-rules ()
    ((_ connective)
     (%lambda/range (criterion text (start end (string-length text)))
       (define (test index)
         (if (procedure? criterion)
             (criterion (string-ref text index))
             (%meets? criterion (string-ref text index))))
       (%expect-criterion criterion)
       (if (eq? start end)
           (connective)
           (let loop ((index start))
             (if (%< (%fx+ index 1) end)
                 (connective (test index) (loop (%fx+ index 1)))
                 (test index))))))))

;;> (string-any criterion text [start [end]]) The first true value for a character, or `#f`.
(define string-any (%lambda/string-quantifier or))
;;> (string-every criterion text [start [end]]) The last value if all are true, or `#f`.
(define string-every (%lambda/string-quantifier and))

;;> (string-count text criterion [start [end]]) How many characters match.
(define string-count
  (%lambda/range (text criterion (start end (string-length text)))
    (%expect-criterion criterion)
    (do ((index start (%fx+ index 1))
         (count 0 (if (%meets? criterion (string-ref text index)) (%fx+ count 1) count)))
        ((%>= index end) count))))

;;; Changing the order and the case

;; The twin of a procedure that changes a part in place.
(define-syntax %lambda/on-copy
  (syntax-rules ()
    ((_ change!)
     (%lambda/range (text (start end (string-length text)))
       (let ((copy (%substring text start end)))
         (change! copy)
         copy)))))

;;> (string-reverse! text [start [end]]) Reverses that part in place.
(define string-reverse!
  (%lambda/range (text (start end (string-length text)))
    (do ((low start (%fx+ low 1))
         (high (%fx- end 1) (%fx- high 1)))
        ((%>= low high))
      (let ((character (string-ref text low)))
        (string-set! text low (string-ref text high))
        (string-set! text high character)))))

;;> (string-reverse text [start [end]]) A reversed copy of that part.
(define string-reverse (%lambda/on-copy string-reverse!))

;;> (string-titlecase! text [start [end]]) Gives a capital to each letter that follows none, and
;;>   makes the others small.
(define string-titlecase!
  (%lambda/range (text (start end (string-length text)))
    (do ((index start (%fx+ index 1))
         (in-word? #f (%cased? (string-ref text index))))
        ((%>= index end))
      (let ((character (string-ref text index)))
        (string-set! text index
                     (if in-word? (char-downcase character) (%char-titlecase character)))))))

(define (%cased? character)
  (or (char-lower-case? character) (char-upper-case? character) (%title-case? character)))

;;> (string-titlecase text [start [end]]) As `string-titlecase!`, on a copy of that part.
(define string-titlecase (%lambda/on-copy string-titlecase!))

;;> (string-upcase text [start [end]]) That part in upper case, as in R7RS.
(define string-upcase
  (%lambda/range (text (start end (string-length text)))
    (r7rs:string-upcase (%substring text start end))))

;;> (string-downcase text [start [end]]) That part in lower case, as in R7RS.
(define string-downcase
  (%lambda/range (text (start end (string-length text)))
    (r7rs:string-downcase (%substring text start end))))

;;> (string-upcase! text [start [end]]) Changes each character to upper case.
(define string-upcase!
  (%lambda/range (text (start end (string-length text)))
    (string-map! char-upcase text start end)))

;;> (string-downcase! text [start [end]]) Changes each character to lower case.
(define string-downcase!
  (%lambda/range (text (start end (string-length text)))
    (string-map! char-downcase text start end)))
