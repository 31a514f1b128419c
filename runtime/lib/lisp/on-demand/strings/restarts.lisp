;;; The search of Knuth, Morris and Pratt in steps, for text that arrives in pieces.

;; How much of the pattern matches with the character, if `matched` did before it. That is -1 when
;; not even the start of the pattern is left to try.
(define (%match-further who pattern restarts character matched same? offset)
  (cond ((%< matched 0) 0)
        ((same? character (string-ref pattern (+ offset matched))) (+ matched 1))
        (else
         (let ((restart (vector-ref restarts matched)))
           (unless (and (%fixnum? restart) (%< restart matched))
             (%raise-wrong-type who "a vector from make-kmp-restart-vector" restarts))
           (%match-further who pattern restarts character restart same? offset)))))

;;> (make-kmp-restart-vector text [same? [start [end]]]) For each index of that pattern, the one at
;;>   which to go on after a mismatch, or -1.
(define make-kmp-restart-vector
  (%lambda/option+range (pattern) (same? char=?) (start end (string-length pattern))
    (%expect-procedure same?)
    (let ((restarts (make-vector (- end start) -1)))
      (define (at index) (string-ref pattern (+ start index)))
      ;; `border` is the length of the longest start of the pattern that also ends before `index`.
      (do ((index 1 (+ index 1))
           (border 0 (%match-further (%who) pattern restarts (at index) border same? start)))
          ((>= index (vector-length restarts)) restarts)
        (vector-set! restarts index
                     (if (same? (at index) (at border)) (vector-ref restarts border) border))))))

(define-syntax %expect-search-state
  (syntax-rules ()
    ((_ pattern restarts matched same? offset)
     (let ((size (string-length pattern)))
       (%expect-index offset matched)
       (%expect-procedure same?)
       (%expect-range offset (+ offset (vector-length restarts)) size)
       (%expect (<= matched (vector-length restarts))
                "a count up to the pattern's length" matched)))))

;;> How much of the pattern matches with one more character.
(define (kmp-step text restarts char count same? start)
  (%expect-search-state text restarts count same? start)
  (%expect-char char)
  (%expect (< count (vector-length restarts)) "a count below the pattern's length" count)
  (%match-further (%who) text restarts char count same? start))

;;> (string-kmp-partial-search text restarts other-text count [same? [at [start [end]]]]) Steps
;;>   through the other text. Gives minus the index after a match, or else the count to go on with.
(define string-kmp-partial-search
  (%lambda/defaults (pattern restarts text matched)
                    ((same? char=?) (offset 0) (start 0) (end (string-length text)))
    (%expect-search-state pattern restarts matched same? offset)
    (%expect-range start end (string-length text))
    (let loop ((index start) (matched matched))
      (cond ((= matched (vector-length restarts)) (- index))
            ((= index end) matched)
            (else (loop (+ index 1)
                        (%match-further (%who) pattern restarts (string-ref text index) matched
                                        same? offset)))))))
