;;; Printing, reading, and conversions to and from text.

(define (%double-text number)
  (cond ((not (%= number number)) "NaN")
        ((%< number 0.0) (string-append "-" (%double-text (%negate number))))
        ((%= number +inf.0) "Infinity")
        (else (string-upcase (%magnitude->text number -6 21 "" 2)))))

;; The double with the fewest digits that rounds to the same float.
(define (%shortest-for-float number)
  (if (or (zero? number) (not (finite? number)))
      number
      (let try ((unit (expt 10 (- (cdr (%flonum-digits (abs number))) 1))))
        (let ((rounded (inexact (* unit (round (/ (exact number) unit))))))
          (if (= (%flfround rounded) number) rounded (try (/ unit 10)))))))

(define (%typed-text number)
  (let ((value (%typed-value number)))
    (case (%typed-type number)
      ((float) (%double-text (%shortest-for-float value)))
      ((char) (string (if (<= #xD800 value #xDFFF) #\xFFFD (integer->char value))))
      (else (number->string value)))))

(define (%atom-text value)
  (cond ((null? value) "null")
        ((boolean? value) (if value "true" "false"))
        ((symbol? value) (symbol->string value))
        ((exact-integer? value) (number->string value))
        ((real? value) (%double-text (%to-flonum value)))
        ((%typed? value) (%typed-text value))
        ((table? value) "<table>")
        ((%file? value) "<file>")
        ((%timer? value) (if (%timer-period value) "<interval>" "<timeout>"))
        (else (%opaque-text value))))

(define (%write-value value port)
  (if (pair? value)
      (%write-list value %write-value port)
      (write-string (%atom-text value) port)))

(define (%show value)
  (call-with-output-string (lambda (port) (%write-value value port))))

;; A string has quotes only inside a list.
(define (%text value)
  (cond ((string? value) value)
        ((pair? value) (%show value))
        (else (%atom-text value))))

;;> (print value ...) Writes the values with nothing between them, and ends the line.
(define (b:print . items)
  (%print-line 'print (map %text items) (current-output-port))
  '())

(define (%print-result result)
  (%write-line (%text result)))

;;> (read) The next line of standard input as a string, or `null` at the end.
(define-lenient (b:read)
  (let ((line (read-line)))
    (if (eof-object? line) '() line)))

;; The reader gives a list of forms, or a box that tells what is wrong with the text.
(define (%checked-forms who parsed)
  (if (%box? parsed) (%raise-error who (cdr (%unbox parsed)) '()) parsed))

;;> (parse text) The first form in the string, unevaluated, or `null` if there is none.
(define-lenient (parse text)
  (let ((forms (%checked-forms (%who) (%parse-bombardo (%string (%who) text)))))
    (if (null? forms) '() (car forms))))

;;> (fromString text) The list of all the forms in the string, unevaluated.
(define-lenient (fromString text)
  (%checked-forms (%who) (%parse-bombardo (%string (%who) text))))

;;> (toString value) The value as `print` shows it.
(define-lenient (toString value) (%text value))
;;> (symbolName symbol) The name of the symbol, as a string.
(define-lenient (symbolName symbol) (symbol->string symbol))
;;> (symbolMake string) The symbol of that name.
(define-lenient (symbolMake text) (string->symbol text))
