;;; Tables. Keys are kept as symbols. Any table may be a live context, so entries are read and
;;; written through the context primitives.

(define-inline (%table who value)
  (if (table? value) value (%raise-wrong-type who "a table" value)))

(define-inline (%key who key)
  (cond ((symbol? key) key)
        ((string? key) (string->symbol key))
        (else (%raise-wrong-type who "a symbol or a string as the key" key))))

(define-inline (%entry table name)
  (let ((value (%context-own-ref table name)))
    (if (eof-object? value) '() value)))

(define (%each-entry table procedure)
  (vector-for-each (lambda (name)
                     (let ((value (%context-own-ref table name)))
                       (when (and (symbol? name) (not (eof-object? value)))
                         (procedure name value))))
                   (%table-key-vector table))
  '())

;; An entry is (key value), or a pair whose cdr is no list.
(define (%add-entry! who table entry)
  (unless (pair? entry)
    (%raise-wrong-type who "a list of a key and a value" entry))
  (%context-define! table (%key who (car entry)) (if (pair? (cdr entry)) (cadr entry) (cdr entry)))
  '())

;;> (table entry ...) A new table. Each entry is a list of a key and a value, and a key is a symbol
;;>   or a string.
(define (b:table . entries)
  (let ((result (table)))
    (%for-each (entry entries) (%add-entry! (%who) result entry))
    result))

;;> (table? value) Whether the value is a table, as a context also is.
(define-lenient (b:table? value) (table? value))

;;> (tableGet table key) The value of the table's own entry, or `null`. A symbol and a string of the
;;>   same text are one key.
(define-lenient (tableGet table key)
  (%entry (%table (%who) table) (%key (%who) key)))

;;> (tableSet table entry ...) Adds or replaces entries, each a list of a key and a value.
(define tableSet
  (case-lambda
    ((table entry) (%add-entry! (%who) (%table (%who) table) entry))
    ((table . entries)
     (let ((target (%table (%who) table)))
       (%for-each (entry entries) (%add-entry! (%who) target entry))
       '()))))

(define-inline (%store! table key value)
  (%context-define! (%table 'tableSet table) (%key 'tableSet key) value)
  '())

(define-call-syntax tableSet
  (syntax-rules (b:list)
    ((_ table (b:list key value)) (%store! table key value))))

;;> (tableRemove table key) Removes the entry of that key, if there is one.
(define-lenient (tableRemove table key)
  (%context-remove! (%table (%who) table) (%key (%who) key))
  '())

;;> (tableClear table) Removes all the entries.
(define-lenient (tableClear table)
  (%each-entry (%table (%who) table) (lambda (name value) (%context-remove! table name))))

;;> (tableEach table function) Calls the function with each key, as a string, and its value, in the
;;>   order of the entries.
(define-lenient (tableEach table function)
  (let ((procedure (%callable (%who) function)))
    (%each-entry (%table (%who) table)
                 (lambda (name value) (procedure (symbol->string name) value)))))

;;; Dotted names and modules

(define-inline (%holder table name)
  (if (table? table)
      table
      (%raise-error 'error
                    (string-append "expected a table before ." (symbol->string name) ", got")
                    (list table))))

(define-inline (%field table name)
  (%entry (%holder table name) name))

(define-inline (%define-field! value table name)
  (%context-define! (%holder table name) name value))

(define-inline (%set-field! value table name)
  (%context-set! (%holder table name) name value 'error))

(define (%table-of . names-and-values)
  (apply table names-and-values))

;; A file may have given its variable `module` a value that is no table.
(define (%export! module name value)
  (when (table? module)
    (%context-define! module name value))
  '())

;; At the REPL the definition may be yet to come, and a C library may have no `module`.
(define (%export-if-defined! context name)
  (let* ((variables (%context-table context))
         (value (%context-own-ref variables name)))
    (unless (eof-object? value)
      (%export! (%context-own-ref variables 'module) name value))))

(define (%exported module name)
  (let ((value (%context-own-ref (%holder module name) name)))
    (if (eof-object? value)
        (%raise-error 'require "the module does not export" (list name))
        value)))
