;;; Searching, splitting, joining and trimming strings. A criterion is a character, a predicate or a
;;; character set.

;;> Whether it is white space.
(define-inline (char-whitespace? char)
  (%expect-char char)
  (let ((code (char->integer char)))
    ;; The printing characters of ASCII need no call.
    (cond ((eq? code 32) #t)
          ((and (%< 32 code) (%< code 128)) #f)
          (else (%char-whitespace? char)))))

(define-inline (%criterion? object)
  (or (char? object) (procedure? object) (%char-set? object)))

(%define-expectation %expect-criterion %criterion? "a character, a predicate or a character set")

(define-inline (%meets? criterion character)
  (cond ((char? criterion) (eq? criterion character))
        ((procedure? criterion) (and (criterion character) #t))
        (else (%char-set-has? criterion character))))

;; The first index at which meeting the criterion is `wanted`, or `end`.
(define (%scan-forward text criterion wanted start end)
  (let loop ((index start))
    (if (and (%< index end) (not (eq? (%meets? criterion (string-ref text index)) wanted)))
        (loop (%fx+ index 1))
        index)))

;; The index after the last one at which meeting the criterion is `wanted`, or `start`.
(define (%scan-backward text criterion wanted start end)
  (let loop ((index end))
    (if (and (%> index start)
             (not (eq? (%meets? criterion (string-ref text (%fx- index 1))) wanted)))
        (loop (%fx- index 1))
        index)))

(define-syntax %lambda/first-index
  (syntax-rules ()
    ((_ wanted)
     (%lambda/range (text criterion (start end (string-length text)))
       (%expect-criterion criterion)
       (let ((index (%scan-forward text criterion wanted start end)))
         (and (%< index end) index))))))

(define-syntax %lambda/last-index
  (syntax-rules ()
    ((_ wanted)
     (%lambda/range (text criterion (start end (string-length text)))
       (%expect-criterion criterion)
       (let ((index (%scan-backward text criterion wanted start end)))
         (and (%> index start) (%fx- index 1)))))))

;;> (string-index text criterion [start [end]]) The index of the first match, or `#f`.
(define string-index (%lambda/first-index #t))

;;> (string-index-right text criterion [start [end]]) The index of the last match, or `#f`.
(define string-index-right (%lambda/last-index #t))

;;> (string-contains text other-text bound ...) The index at which the other text first occurs, or
;;>   `#f`.
(define string-contains
  (case-lambda
    ((text pattern) (%string-search text pattern 0 (string-length text)))
    ((text pattern start)
     (let ((end (string-length text)))
       (%expect-range start end end)
       (%string-search text pattern start end)))
    ((text pattern . bounds)
     (%with-two-parts string-length bounds (text start end) (pattern from to)
       (%string-search text (%substring pattern from to) start end)))))

;;; Prefixes and suffixes

;; How many characters of two parts are the same after `fold`, going from the given indices in steps
;; of one or minus one. The operands are variables.
(define-syntax %common-length
  (syntax-rules ()
    ((_ fold most step (text first) (other other-first))
     (let ((limit most))
       (let loop ((count 0) (index first) (other-index other-first))
         (if (and (%< count limit)
                  (eq? (fold (string-ref text index)) (fold (string-ref other other-index))))
             (loop (%fx+ count 1) (%fx+ index step) (%fx+ other-index step))
             count))))))

(define-syntax %common-prefix
  (syntax-rules ()
    ((_ fold (text start end) (other from to))
     (%common-length fold (min (%fx- end start) (%fx- to from)) 1 (text start) (other from)))))

(define-syntax %common-suffix
  (syntax-rules ()
    ((_ fold (text start end) (other from to))
     (%common-length fold (min (%fx- end start) (%fx- to from)) -1
                     (text (%fx- end 1))
                     (other (%fx- to 1))))))

(define-syntax %lambda/affix-test
  (syntax-rules ()
    ((_ common fold)
     (case-lambda
       ((affix text)
        (let ((end (string-length affix)) (to (string-length text)))
          (eq? (common fold (affix 0 end) (text 0 to)) end)))
       ((affix text . bounds)
        (%with-two-parts string-length bounds (affix start end) (text from to)
          (eq? (common fold (affix start end) (text from to)) (%fx- end start))))))))

;;> (string-prefix? text other-text bound ...) Whether the other text starts with the first.
(define string-prefix? (%lambda/affix-test %common-prefix values))

;;> (string-suffix? text other-text bound ...) Whether the other text ends with the first.
(define string-suffix? (%lambda/affix-test %common-suffix values))

;;; Trimming

(define-syntax %lambda/trim
  (syntax-rules ()
    ((_ left? right?)
     (%lambda/option+range (text) (criterion char-whitespace?) (start end (string-length text))
       (%expect-criterion criterion)
       (let ((end (if right? (%scan-backward text criterion #f start end) end)))
         (%substring text (if left? (%scan-forward text criterion #f start end) start) end))))))

;;> (string-trim text [criterion [start [end]]]) The text without matching characters at either
;;>   end. By default those are white space.
(define string-trim (%lambda/trim #t #t))

;;> (string-trim-left text [criterion [start [end]]]) The text without matching characters at its
;;>   start. By default those are white space.
(define string-trim-left (%lambda/trim #t #f))

;;> (string-trim-right text [criterion [start [end]]]) The text without matching characters at its
;;>   end. By default those are white space.
(define string-trim-right (%lambda/trim #f #t))

;;; Splitting and joining

;; The longest runs of characters for which meeting the criterion is `wanted`.
(define (%runs text criterion wanted position limit)
  (let* ((start (%scan-forward text criterion wanted position limit))
         (end (%scan-forward text criterion (not wanted) start limit)))
    (if (%< start limit)
        (cons (%substring text start end) (%runs text criterion wanted end limit))
        '())))

(define (%fields text size separator)
  (let loop ((start 0))
    (let ((end (if (string? separator)
                   (or (%string-search text separator start size) size)
                   (%scan-forward text separator #t start size))))
      (cons (%substring text start end)
            (if (%< end size)
                (loop (%fx+ end (if (string? separator) (string-length separator) 1)))
                '())))))

;;> (string-split text [separator]) The fields between separators, empty ones too. A separator is a
;;>   criterion or a string. Without one, the words between runs of white space.
(define string-split
  (case-lambda
    ((text) (%split-words text))
    ((text separator)
     (%expect (if (string? separator) (%> (string-length separator) 0) (%criterion? separator))
              "a character, a predicate or a non-empty string"
              separator)
     (%fields text (string-length text) separator))))

;; Copies all of `part` into the target, and returns the index after it.
(define (%put-string! target at part)
  (%string-copy! target at part 0 (string-length part))
  (%fx+ at (string-length part)))

(define-syntax %join-strings
  (syntax-rules ()
    ((_ parts separator)
     (let ((gap (string-length separator)))
       (if (eq? (%length parts) 0)
           (%make-string 0 #\space)
           (let* ((size (%fold (part (cdr parts)) (size (string-length (car parts)))
                          (%add size (%fx+ gap (string-length part)))))
                  (result (%make-string size #\space)))
             (%fold (part (cdr parts)) (at (%put-string! result 0 (car parts)))
               (%put-string! result (%put-string! result at separator) part))
             result))))))

(%define-expectation %expect-grammar (cut memq <> '(infix strict-infix prefix suffix))
                     "infix, strict-infix, prefix or suffix")

;;> (string-join texts [separator [grammar]]) One string, with the separator, by default a space,
;;>   between the parts. The grammar `prefix` or `suffix` puts it before or after each, and
;;>   `strict-infix` refuses an empty list.
(define string-join
  (case-lambda
    ((parts) (%join-strings parts " "))
    ((parts separator) (%join-strings parts separator))
    ((parts separator grammar)
     (%expect-grammar grammar)
     (%expect (or (pair? parts) (not (eq? grammar 'strict-infix))) "a list that is not empty" parts)
     (string-join (cond ((eq? (%length parts) 0) parts)
                        ((eq? grammar 'prefix) (cons "" parts))
                        ((eq? grammar 'suffix) (append parts '("")))
                        (else parts))
                  separator))))
