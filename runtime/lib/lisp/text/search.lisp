;;; Searching, splitting, joining and trimming strings. A criterion is a character or a predicate.

(define-syntax %expect-criterion
  (syntax-rules ()
    ((_ criterion)
     (%expect (or (char? criterion) (procedure? criterion))
              "a character or a predicate"
              criterion))))

(define-inline (%meets? criterion character)
  (if (char? criterion)
      (eq? criterion character)
      (and (criterion character) #t)))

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

(define string-index
  (%lambda/range (text criterion (start end (string-length text)))
    (%expect-criterion criterion)
    (let ((index (%scan-forward text criterion #t start end)))
      (and (%< index end) index))))

(define string-index-right
  (%lambda/range (text criterion (start end (string-length text)))
    (%expect-criterion criterion)
    (let ((index (%scan-backward text criterion #t start end)))
      (and (%> index start) (%fx- index 1)))))

;; The index of the pattern's first occurrence, or #f.
(define string-contains
  (%lambda/default (text pattern (start 0))
    (let ((end (string-length text)))
      (%expect-range start end end)
      (%string-search text pattern start))))

(define (%occurs-at? part text start)
  (let loop ((index 0))
    (or (%>= index (string-length part))
        (and (eq? (string-ref part index) (string-ref text (%fx+ start index)))
             (loop (%fx+ index 1))))))

(define (string-prefix? prefix text)
  (and (%<= (string-length prefix) (string-length text))
       (%occurs-at? prefix text 0)))

(define (string-suffix? suffix text)
  (let ((start (%fx- (string-length text) (string-length suffix))))
    (and (%>= start 0) (%occurs-at? suffix text start))))

;;; Trimming

(define string-trim-left
  (%lambda/default (text (criterion char-whitespace?))
    (%expect-criterion criterion)
    (let ((end (string-length text)))
      (%substring text (%scan-forward text criterion #f 0 end) end))))

(define string-trim-right
  (%lambda/default (text (criterion char-whitespace?))
    (%expect-criterion criterion)
    (%substring text 0 (%scan-backward text criterion #f 0 (string-length text)))))

(define string-trim
  (%lambda/default (text (criterion char-whitespace?))
    (%expect-criterion criterion)
    (let* ((end (%scan-backward text criterion #f 0 (string-length text)))
           (start (%scan-forward text criterion #f 0 end)))
      (%substring text start end))))

;;; Splitting and joining

(define (%words text size)
  (let loop ((position 0))
    (let* ((start (%scan-forward text char-whitespace? #f position size))
           (end (%scan-forward text char-whitespace? #t start size)))
      (if (%< start end)
          (cons (%substring text start end) (loop end))
          '()))))

(define (%fields text size separator)
  (let loop ((start 0))
    (let ((end (if (string? separator)
                   (or (%string-search text separator start) size)
                   (%scan-forward text separator #t start size))))
      (cons (%substring text start end)
            (if (%< end size)
                (loop (%fx+ end (if (string? separator) (string-length separator) 1)))
                '())))))

;; Without a separator, gives the words between runs of white space. With one, keeps empty fields.
(define string-split
  (case-lambda
    ((text) (%words text (string-length text)))
    ((text separator)
     (%expect (if (string? separator)
                  (%> (string-length separator) 0)
                  (or (char? separator) (procedure? separator)))
              "a character, a predicate or a non-empty string"
              separator)
     (%fields text (string-length text) separator))))

;; Copies all of `part` into the target, and returns the index after it.
(define (%put-string! target at part)
  (%string-copy! target at part 0 (string-length part))
  (%fx+ at (string-length part)))

(define string-join
  (%lambda/default (parts (separator " "))
    (let ((gap (string-length separator)))
      (if (eq? (%length parts) 0)
          (%make-string 0 #\space)
          (let* ((size (%fold (part (cdr parts)) (size (string-length (car parts)))
                         (%add size (%fx+ gap (string-length part)))))
                 (result (%make-string size #\space)))
            (%fold (part (cdr parts)) (at (%put-string! result 0 (car parts)))
              (%put-string! result (%put-string! result at separator) part))
            result)))))
