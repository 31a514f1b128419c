;;; Reading rows. runtime/formats/Csv.cpp splits them.

;;> Whether the object was raised for a fault in a CSV file. The message starts with the place.
(define (csv-error? object)
  (%error-of-category? object %csv-category))

(define (%raise-at-line who file line message irritants)
  (let ((place (if file (format "~a:~a: " file line) (format "line ~a: " line))))
    (raise (%make-error who (string-append place message) irritants %csv-category))))

(define (%separator? object)
  (and (char? object) (char<? object #\delete) (not (memv object '(#\" #\return #\newline)))))

(define (%check-separator who separator)
  (unless (%separator? separator)
    (%raise-wrong-type who "a character of ASCII as the separator" separator)))

;; The number of an Encoding in runtime/formats/TextTracker.h.
(define (%encoding-number who encoding)
  (or (list-index (cut eq? encoding <>) '(#f utf-8 utf-16le utf-16be windows-1252))
      (%raise-wrong-type who "the encoding utf-8, utf-16le, utf-16be or windows-1252" encoding)))

(define (%column-key name)
  (string-foldcase (string-trim name)))

(define (%missing-columns columns fields)
  (let ((keys (map %column-key fields)))
    (remove (lambda (name) (member (%column-key name) keys)) columns)))

;; Settles how the port is read, and gives the separator. The header must have the columns.
(define (%open-sheet who port columns options)
  (unless (input-port? port)
    (%raise-wrong-type who "an input port" port))
  (%with-options who options ((separator #f) (encoding #f))
    (when separator
      (%check-separator who separator))
    (%start-text! who port (%encoding-number who encoding))
    (let ((announced (%take-announcement! who port)))
      (or separator announced (%detect-separator who port columns)))))

;; The port may be left out before the options.
(define (%port-and-options arguments usual-port)
  (if (or (null? arguments) (symbol? (car arguments)))
      (values (usual-port) arguments)
      (values (car arguments) (cdr arguments))))

(define (%row-generator who arguments)
  (let*-values (((port options) (%port-and-options arguments current-input-port))
                ((separator) (%open-sheet who port '() options)))
    (lambda () (%csv-row who port separator))))

(define (%all-items next)
  (let ((item (next)))
    (if (eof-object? item) '() (cons item (%all-items next)))))

;;> (read-csv [port] option ...) A list of all rows, each a list of strings. Empty lines are left
;;>   out. The [options](../data-files.md#csv) are `separator` and `encoding`.
(define (read-csv . arguments)
  (%all-items (%row-generator (%who) arguments)))

;;> (csv-row-generator [port] option ...) A procedure that gives the next row of `read-csv` at each
;;>   call, and then an end-of-file object.
(define (csv-row-generator . arguments)
  (%row-generator (%who) arguments))
