;;; Making strings.

;;> A string of what the procedure makes of each index.
(define (string-tabulate procedure size)
  (%expect-procedure procedure)
  (%build-string (index size) (procedure index)))

;;> A string of the characters in the list, last one first.
(define (reverse-list->string chars)
  (%expect-list chars)
  (let ((characters (reverse chars)))
    (%list->string characters)))

;; The assembly sees the base, the characters with the latest first, and the final string.
(define-syntax %lambda/string-unfold
  (syntax-rules ()
    ((_ (base characters final) assembly)
     (%lambda/defaults (stop? mapper successor seed) ((base "") (make-final (lambda (seed) "")))
       (%expect-procedure stop? mapper successor make-final)
       (%expect-string base)
       (let loop ((seed seed) (characters '()))
         (if (stop? seed)
             (let ((final (make-final seed)))
               (%expect-string final)
               assembly)
             (let ((character (mapper seed)))
               (%expect-char character)
               (loop (successor seed) (cons character characters)))))))))

;;> (string-unfold stop? mapper successor seed [text [make-final]]) The text, then a character for
;;>   each seed, then the string that `make-final` makes of the last seed.
(define string-unfold
  (%lambda/string-unfold (base characters final)
    (string-append base (reverse-list->string characters) final)))

;;> (string-unfold-right stop? mapper successor seed [text [make-final]]) As `string-unfold`, from
;;>   right to left.
(define string-unfold-right
  (%lambda/string-unfold (base characters final)
    (string-append final (list->string characters) base)))

;;; Joining

(define-syntax %concatenate-strings
  (syntax-rules ()
    ((_ texts)
     (begin (%for-each (text texts) (%expect-string text))
            (%string-append-list texts)))))

;;> One string from all those in the list.
(define (string-concatenate texts) (%concatenate-strings texts))
;;> The same as `string-concatenate`.
(define (string-concatenate/shared texts) (%concatenate-strings texts))
;;> The same as `string-append`.
(define (string-append/shared . text) (%concatenate-strings text))

;;> (string-concatenate-reverse texts [text [end]]) One string from those in the list, last one
;;>   first, and then the text up to `end`.
;;> (string-concatenate-reverse/shared texts [text [end]]) The same as `string-concatenate-reverse`.
(%define-each (string-concatenate-reverse string-concatenate-reverse/shared)
  (%lambda/defaults (texts) ((final "") (end (string-length final)))
    (let ((size (string-length final)))
      (%expect-range 0 end size))
    (let ((parts (%reverse-onto texts (list (%substring final 0 end)))))
      (%concatenate-strings parts))))

;;> (string-replace text other-text start end [other-start [other-end]]) The text, with a part of
;;>   the other one in the place of its own part.
(define (string-replace text other start end . bounds)
  (%with-two-parts string-length (cons* start end bounds) (text start end) (other from to)
    (string-append (%substring text 0 start) (%substring other from to) (string-copy text end))))

;;; Repeating

(define (%replicate who text from to start end)
  (unless (and (%fixnum? from) (%fixnum? to) (%<= from to))
    (%raise-error who "not a range of indices:" (list 'from from 'to to)))
  (when (and (eq? start end) (%< from to))
    (%raise-error who "an empty part cannot be repeated" '()))
  (string-tabulate (lambda (index)
                     (string-ref text (+ start (modulo (+ from index) (- end start)))))
                   (- to from)))

(define-syntax %extended-substring
  (syntax-rules ()
    ((_ text from options)
     (let ((size (string-length text)))
       (%checked-exact-integer from)
       (%with-defaults options ((to #f) (start 0) (end size))
         (%expect-range start end size)
         (%replicate (%who) text from (or to (+ from (- end start))) start end))))))

;;> (xsubstring text from [to [start [end]]]) A range of the string that repeats that part without
;;>   end in both directions.
(define (xsubstring text from . options)
  (%extended-substring text from options))

;;> (string-xcopy! target at text from [to [start [end]]]) As `xsubstring`, into the target.
(define (string-xcopy! target at text from . options)
  (let ((part (%extended-substring text from options)))
    (%expect-room at (string-length part) (string-length target))
    (string-copy! target at part)))
