;;; Printing and reading.

;; No double has more digits than this on either side of its point.
(define %most-digits 400)

(define (%number-text number)
  (cond ((not (%= number number)) "NaN")
        ((%< number 0.0) (string-append "-" (%number-text (%negate number))))
        ((%= number +inf.0) "Inf")
        (else (%magnitude->text number (- %most-digits) %most-digits "" 1))))

(define (%write-value value port)
  (cond ((pair? value) (%write-list value %write-value port))
        ((null? value) (write-string "nil" port))
        ((symbol? value) (write-string (symbol->string value) port))
        ((real? value) (write-string (%number-text (%to-flonum value)) port))
        (else (write-string (%opaque-text value) port))))

(define (%show value)
  (call-with-output-string (lambda (port) (%write-value value port))))

;; Whether `write` has left a line unfinished.
(define %line-open? #f)

;;> (write value) Prints the value, with no line end, and yields it.
(define (xs-write value)
  (let ((text (%show value)))
    (write-string text)
    (unless (string=? text "")
      (set! %line-open? (not (string-suffix? "\n" text))))
    value))

(define (%print-result result)
  (when %line-open?
    (newline))
  (set! %line-open? #f)
  (%write-line (%show result)))

(define (%checked-data who parsed)
  (if (%box? parsed) (%refuse who (cdr (%unbox parsed))) parsed))

;;> (read) The list of expressions on the next line of input, and on further lines until they are
;;>   complete. It is `nil` at the end of the input.
(define (xs-read)
  (let more ((text ""))
    (let* ((line (read-line))
           (text (if (eof-object? line) text (string-append text line "\n")))
           (parsed (%parse-lispxs text)))
      (if (and (%box? parsed) (car (%unbox parsed)) (not (eof-object? line)))
          (more text)
          (%checked-data "read" parsed)))))

;;> (load path) The list of expressions in the file that the symbol names. They are not evaluated.
(define (xs-load path)
  (unless (symbol? path)
    (%refuse "load" "expected a symbol, got" path))
  (%checked-data "load"
                 (or (%parse-lispxs-file (symbol->string path))
                     (%refuse "load" "cannot read the file" path))))
