;;; Rows whose fields are looked up by the names in a header.

(define-record-type %header
  (%make-header file line names positions)
  %header?
  (file %header-file)
  (line %header-line)
  (names %header-names)
  ;; A table from each key, and each spelling that has been asked for, to a list of indices.
  (positions %header-positions))

;;> (csv-record? object) Whether the object is a record of a CSV file.
(define-record-type %csv-record
  (%make-csv-record header line fields)
  csv-record?
  (header %record-header)
  (line %record-line)
  (fields %record-fields))

(%define-expectation %expect-record csv-record? "a record of a CSV file")

(define (%blank? field)
  (not (string-index field (lambda (character) (not (char-whitespace? character))))))

;; The number of fields up to the last that is not blank.
(define (%reach fields)
  (let loop ((fields fields) (count 1) (reach 0))
    (if (null? fields)
        reach
        (loop (cdr fields) (+ count 1) (if (%blank? (car fields)) reach count)))))

;;; Finding the header. A *row* here is a pair of its line and its fields.

(define %most-title-rows 50)

;; It passes over blank rows, which a spreadsheet saves as a run of separators.
(define (%next-row who port separator)
  (let* ((line (%csv-line who port separator))
         (fields (%csv-row who port separator)))
    (cond ((eof-object? fields) #f)
          ((every %blank? fields) (%next-row who port separator))
          (else (cons line fields)))))

;; The first rows, up to one that `ends?`.
(define (%first-rows who port separator ends?)
  (let loop ((count 0))
    (let ((row (and (<= count %most-title-rows) (%next-row who port separator))))
      (cond ((not row) '())
            ((ends? row) (list row))
            (else (cons row (loop (+ count 1))))))))

;; The rows from the first with several fields on, or all if none has. A title has one field.
(define (%drop-titles rows)
  (or (find-tail (lambda (row) (> (%reach (cdr row)) 1)) rows) rows))

(define (%numeral? field)
  (string->number (string-trim field)))

;; Whether the first of the rows may as well be data, or a title with several fields.
(define (%doubtful-header? rows titles)
  (let ((fields (cdar rows)) (below (cdr rows)))
    (or (and (pair? below) (<= (* 2 (%reach fields)) (min (%reach (cdar below)) (length fields))))
        (and (pair? titles) (%like-data? fields below (%single-field? (last titles)))))))

(define (%single-field? row)
  (null? (cddr row)))

;; The last title may be the true header, of a single column. That is likely if it has no
;; separators, since a spreadsheet fills a title up with those.
(define (%like-data? fields below after-bare-title?)
  (or (every %numeral? fields)
      (> (* 2 (count (lambda (row) (= (%reach (cdr row)) 1)) below)) (length below))
      (and after-bare-title? (or (null? below) (every (cut string-prefix? " " <>) (cdr fields))))))

(define (%guess-header who port rows)
  (let* ((table (%drop-titles rows))
         (titles (take rows (- (length rows) (length table)))))
    (when (and (pair? table) (%doubtful-header? table titles))
      (%raise-at-line who (%port-name port) (caar table)
                      "the header is ambiguous, so name its columns; it may not be" (cdar table)))
    table))

;; The complaint is about the row that comes nearest.
(define (%refuse-columns who file columns rows)
  (when (null? rows)
    (%raise-at-line who file 1 "the file is empty, so it has no column" (list (car columns))))
  (let ((nearest (%fold (row rows) (best (car (%drop-titles rows)))
                   (if (< (length (%missing-columns columns (cdr row)))
                          (length (%missing-columns columns (cdr best))))
                       row
                       best))))
    (%refuse-column who (%header-of file nearest)
                    (car (%missing-columns columns (cdr nearest))))))

(define (%refuse-column who header name)
  (%raise-at-line who (%header-file header) (%header-line header)
                  (format "no column is named ~s; the header has" name)
                  (%header-names header)))

;; The rows from the header on, as far as they had to be read.
(define (%find-header who port separator columns)
  (define (has-columns? row)
    (null? (%missing-columns columns (cdr row))))
  (if (null? columns)
      (%guess-header who port (%first-rows who port separator not))
      (let ((rows (%first-rows who port separator has-columns?)))
        (or (find-tail has-columns? rows) (%refuse-columns who (%port-name port) columns rows)))))

(define (%header-of file row)
  (let ((positions (table)))
    (%fold (name (cdr row)) (index 0)
      (table-update! positions (%column-key name) (cut cons index <>) '())
      (+ index 1))
    (%make-header file (car row) (map string-trim (cdr row)) positions)))

;;; Records

;; More fields than columns mean that a separator in a value has moved those after it.
(define (%row->record who header width row)
  (when (and (> (length (cdr row)) width) (> (%reach (cdr row)) width))
    (%raise-at-line who (%header-file header) (car row)
                    (format "the row has ~a fields, but the header only ~a; ~a"
                            (%reach (cdr row)) width "a separator inside a value needs quotes")
                    '()))
  (%make-csv-record header (car row) (cdr row)))

(define (%record-generator who port columns options)
  (unless (and (list? columns) (every string? columns))
    (%raise-wrong-type who "a list of the names of columns" columns))
  (let* ((separator (%open-sheet who port columns options))
         (rows (%find-header who port separator columns))
         (header (and (pair? rows) (%header-of (%port-name port) (car rows))))
         (width (and header (length (%header-names header))))
         (read-ahead (if header (cdr rows) '())))
    (lambda ()
      (let ((row (if (null? read-ahead) (%next-row who port separator) (car read-ahead))))
        (unless (null? read-ahead)
          (set! read-ahead (cdr read-ahead)))
        (if (and row header) (%row->record who header width row) (eof-object))))))

;;> (read-csv-records port [columns option ...]) A list with a record for each row below the header
;;>   that is not blank. The header is the first row that has all the columns, which are strings.
;;>   Without any, it is the first with several fields.
(define read-csv-records
  (case-lambda
    ((port) (%all-items (%record-generator (%who) port '() '())))
    ((port columns . options) (%all-items (%record-generator (%who) port columns options)))))

;;> (csv-record-generator port [columns option ...]) A procedure that gives the next record of
;;>   `read-csv-records` at each call, and then an end-of-file object.
(define csv-record-generator
  (case-lambda
    ((port) (%record-generator (%who) port '() '()))
    ((port columns . options) (%record-generator (%who) port columns options))))

(define (%positions-of header name)
  (let ((positions (%header-positions header)))
    (or (%table-get positions name #f)
        (let ((found (%table-get positions (%column-key name) '())))
          (table-set! positions (string-copy name) found)
          found))))

;; Some programs leave out the empty fields at the end of a row.
(define (%field-at fields index)
  (cond ((null? fields) "")
        ((eq? index 0) (car fields))
        (else (%field-at (cdr fields) (- index 1)))))

(define (%look-up who record name when-missing)
  (let* ((header (%record-header record))
         (positions (%positions-of header name)))
    (cond ((null? positions) (when-missing header))
          ((null? (cdr positions)) (%field-at (%record-fields record) (car positions)))
          (else (%raise-at-line who (%header-file header) (%header-line header)
                                "more than one column is named" (list name))))))

;;> (csv-ref record column [default]) The field in the column of that name, whatever its case and
;;>   outer spaces. If there is no such column, it gives the default or raises an error.
(define csv-ref
  (case-lambda
    ((record name)
     (%expect-record record)
     (%expect-string name)
     (%look-up (%who) record name (cut %refuse-column (%who) <> name)))
    ((record name default)
     (%expect-record record)
     (%expect-string name)
     (%look-up (%who) record name (lambda (header) default)))))

;;> A list with a pair of the name and the field for each column.
(define (csv-record->alist record)
  (%expect-record record)
  (let loop ((names (%header-names (%record-header record))) (fields (%record-fields record)))
    (cond ((null? names) '())
          ((null? fields) (loop names '("")))
          (else (cons (cons (car names) (car fields)) (loop (cdr names) (cdr fields)))))))

;;> The line on which the record starts.
(define (csv-record-line record)
  (%expect-record record)
  (%record-line record))

;;> Raises a `csv-error?` whose message starts with the record's file and line.
(define (csv-record-error record message . irritants)
  (%expect-record record)
  (%expect-string message)
  (%raise-at-line 'error (%header-file (%record-header record)) (%record-line record)
                  message irritants))
