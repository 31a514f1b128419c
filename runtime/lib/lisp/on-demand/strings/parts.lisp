;;; Parts of strings.

;;> Whether it has no character.
(define (string-null? text)
  (eq? (string-length text) 0))

;;> (substring/shared text start [end]) The same as `substring`.
(define substring/shared
  (%lambda/range (text (start end (string-length text)))
    (%substring text start end)))

;; Binds the length of the text, which must have `count` characters at least.
(define-syntax %with-size
  (syntax-rules ()
    ((_ (size text count) result)
     (let ((size (string-length text)))
       (%expect (and (%index? count) (%<= count size))
                "a count up to the length of the string" count)
       result))))

;;> The first characters.
(define (string-take text count) (%with-size (size text count) (%substring text 0 count)))
;;> All but the first characters.
(define (string-drop text count) (%with-size (size text count) (%substring text count size)))

;;> The last characters.
(define (string-take-right text count)
  (%with-size (size text count) (%substring text (%fx- size count) size)))

;;> All but the last characters.
(define (string-drop-right text count)
  (%with-size (size text count) (%substring text 0 (%fx- size count))))

;;; Padding and trimming

(define-syntax %lambda/pad
  (syntax-rules ()
    ((_ at-left?)
     (%lambda/option+range (text size) (fill #\space) (start end (string-length text))
       (%expect-index size)
       (%expect-char fill)
       (let ((result (%make-string size fill))
             (kept (min size (%fx- end start))))
         (if at-left?
             (%string-copy! result (%fx- size kept) text (%fx- end kept) end)
             (%string-copy! result 0 text start (%fx+ start kept)))
         result)))))

;;> (string-pad text size [char [start [end]]]) A string of that size, padded or cut on the left.
(define string-pad (%lambda/pad #t))
;;> (string-pad-right text size [char [start [end]]]) A string of that size, padded or cut on the
;;>   right.
(define string-pad-right (%lambda/pad #f))

;;> (string-trim text [criterion [start [end]]]) The text without matching characters at its start.
(define string-trim (%lambda/trim #t #f))
;;> (string-trim-both text [criterion [start [end]]]) The text without matching characters at either
;;>   end.
(define string-trim-both (%lambda/trim #t #t))

;;; Choosing characters

;;> (string-tokenize text [criterion [start [end]]]) A list of the longest runs of matching
;;>   characters, by default of graphic ones.
(define string-tokenize
  (%lambda/option+range (text) (criterion char-set:graphic) (start end (string-length text))
    (%expect-criterion criterion)
    (%runs text criterion #t start end)))

;; The first version of the SRFI had the text first.
(define-syntax %lambda/string-filter
  (syntax-rules ()
    ((_ wanted)
     (%lambda/range (first second (start end (string-length (if (string? first) first second))))
       (let ((criterion (if (string? first) second first))
             (text (if (string? first) first second)))
         (%expect-criterion criterion)
         (list->string (%filter (character (string->list text start end))
                                (eq? (%meets? criterion character) wanted))))))))

;;> (string-filter criterion text [start [end]]) A string of the matching characters.
(define string-filter (%lambda/string-filter #t))
;;> (string-delete criterion text [start [end]]) A string of the characters that do not match.
(define string-delete (%lambda/string-filter #f))

;;; Checking bounds, for procedures of your own

;;> Whether the text is a string with a part from `start` to `end`.
(define (substring-spec-ok? object start end)
  (and (string? object) (%index? start) (%index? end) (<= start end (string-length object))))

;; `caller` is a procedure or its name.
(define (%check-part caller text start end)
  (unless (substring-spec-ok? text start end)
    (let ((who (if (procedure? caller) (or (%procedure-name caller) 'error) caller)))
      (if (string? text)
          (%raise-bad-range who start end (string-length text))
          (%raise-error who "expected a string, got" (list text))))))

;;> Raises an error in the caller's name, unless the text has a part from `start` to `end`.
(define (check-substring-spec caller text start end)
  (%check-part caller text start end))

;;> Three values: the rest of the list, and the start and the end with which it opens.
(define (string-parse-start+end caller text bounds)
  (%check-part caller text 0 0)
  (let* ((given (min 2 (%length bounds)))
         (start (if (> given 0) (car bounds) 0))
         (end (if (> given 1) (cadr bounds) (string-length text))))
    (%check-part caller text start end)
    (values (drop bounds given) start end)))

;;> Two values: the start and the end in the list, which must hold nothing else.
(define (string-parse-final-start+end caller text bounds)
  (%expect (<= (%length bounds) 2) "at most a start and an end" bounds)
  (receive (rest start end) (string-parse-start+end caller text bounds)
    (values start end)))

;;> (let-string-start+end (start end [rest]) caller text bounds body ...) Binds the values of
;;>   `string-parse-start+end`.
(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) caller text bounds . body)
     (receive (start end) (string-parse-final-start+end caller text bounds) . body))
    ((_ (start end rest) caller text bounds . body)
     (receive (rest start end) (string-parse-start+end caller text bounds) . body))))
