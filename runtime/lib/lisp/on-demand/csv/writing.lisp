;;; Writing rows.

;; A sign with nothing but digits and the marks of a number after it calls nothing.
(define (%signed-number? text start)
  (and (memv (string-ref text start) '(#\+ #\-))
       (let loop ((index (+ start 1)) (previous #f))
         (or (= index (string-length text))
             (let ((character (string-ref text index)))
               (and (case character
                      ((#\. #\, #\% #\space) #t)
                      ((#\e #\E) (and previous (char<=? #\0 previous #\9)))
                      ((#\+ #\-) (memv previous '(#\e #\E)))
                      (else (char<=? #\0 character #\9)))
                    (loop (+ index 1) character)))))))

;; Some spreadsheets drop white space first, and some take the wide forms of the four signs.
(define (%formula? text)
  (let ((start (string-index text (lambda (character) (not (char-whitespace? character))))))
    (and start
         (or (memv (string-ref text 0) '(#\tab #\return))
             (and (memv (string-ref text start) '(#\= #\+ #\- #\@ #\xFF1D #\xFF0B #\xFF0D #\xFF20))
                  (not (%signed-number? text start)))))))

(define (%field-text who field formulas?)
  (let ((text (cond ((string? field) field)
                    ((number? field) (number->string field))
                    ((symbol? field) (symbol->string field))
                    ((char? field) (string field))
                    (else
                     (%raise-wrong-type who "a string, a number or a symbol as a field" field)))))
    (if (and (not formulas?) (not (number? field)) (%formula? text))
        (string-append "'" text)
        text)))

;; Any of the usual separators counts, and so does what could pass for a byte-order mark or for
;; UTF-16. So a reader that has to guess guesses right.
(define (%needs-quotes? text separator)
  (string-index text
                (lambda (character)
                  (or (eq? character separator)
                      (memv character '(#\" #\return #\newline #\, #\; #\tab #\xFEFF #\null))))))

(define (%write-quoted text port)
  (write-char #\" port)
  (write-string (string-join (string-split text #\") "\"\"") port)
  (write-char #\" port))

(define (%write-row who row port separator formulas? line-end)
  (let ((texts (%map (field (cond ((vector? row) (vector->list row))
                                  ((list? row) row)
                                  (else (%raise-wrong-type who "a list of fields" row))))
                 (%field-text who field formulas?))))
    (%fold (text texts) (first? #t)
      (unless first?
        (write-char separator port))
      ;; Without quotes, a lone blank field would be an empty line, and sep= an announcement.
      (if (or (%needs-quotes? text separator)
              (and first?
                   (or (string-prefix? "sep=" text) (and (null? (cdr texts)) (%blank? text)))))
          (%write-quoted text port)
          (write-string text port))
      #f)
    (write-string line-end port)))

(define (%write-rows who rows arguments)
  (let-values (((port options) (%port-and-options arguments current-output-port)))
    (unless (and (output-port? port) (textual-port? port))
      (%raise-wrong-type who "a textual output port" port))
    (%with-options who options ((separator #\,) (formulas #f) (line-end "\r\n"))
      (%check-separator who separator)
      (unless (member line-end '("\r\n" "\n"))
        (%raise-wrong-type who "\"\\r\\n\" or \"\\n\" as the line end" line-end))
      (for-each (cut %write-row who <> port separator formulas line-end) rows))))

;;> (write-csv rows [port] option ...) Writes the rows, which hold strings, numbers or symbols. Text
;;>   that a spreadsheet would run gets a `'` before it. The [options](../data-files.md#writing-csv)
;;>   are `separator`, `line-end` and `formulas`.
(define (write-csv rows . arguments)
  (%expect-list rows)
  (%write-rows (%who) rows arguments))

;;> (write-csv-row row [port] option ...) As `write-csv`, for one row.
(define (write-csv-row row . arguments)
  (%write-rows (%who) (list row) arguments))
