;;; Forms in files. `save` writes only what `load` reads back as the same value.

;; Null only if there is no such file. If any other failure looked like that, a program would go on
;; to save over the file.
;;> (load path) The list of the forms in the file, unevaluated, or `null` if there is no such file.
(define-lenient (b:load path)
  (let ((parsed (%parse-bombardo-file (%string (%who) path))))
    (cond (parsed (%checked-forms (%who) parsed))
          ((%file-kind (%who) path) (%fail "cannot read the file" path))
          (else '()))))

;; Below the reader's limit. It also ends a cycle through a car.
(define %deepest-saved-nesting 9000)

(define (%refuse-to-save value)
  (%raise-error 'save "this has no notation that load could read:" (list value)))

(define (%saved-symbol symbol)
  (let ((text (symbol->string symbol)))
    (if (and (equal? (%parse-bombardo text) (list symbol))
             (not (string-index text char-whitespace?)))
        text
        (%refuse-to-save symbol))))

;; A double keeps its point, and an infinity is a literal that overflows.
(define (%saved-number number)
  (cond ((nan? number) (%refuse-to-save number))
        ((infinite? number) (if (positive? number) "1e999" "-1e999"))
        (else (number->string number))))

(define (%saved-atom value)
  (cond ((symbol? value) (%saved-symbol value))
        ((%type-of value) (%saved-number (%real 'save value)))
        ((or (null? value) (boolean? value) (string? value)) (%atom-text value))
        (else (%refuse-to-save value))))

(define (%write-saved value depth port)
  (cond ((not (pair? value)) (write-string (%saved-atom value) port))
        ((or (> depth %deepest-saved-nesting) (circular-list? value))
         (%raise-error 'save "a list is circular, or nested too deeply" '()))
        (else (%write-list value (lambda (part port) (%write-saved part (+ depth 1) port)) port))))

;; The list is required. A missing one would be null, which is the empty list, and would empty the
;; file.
;;> (save path forms) Replaces the file with the list's forms, one a line. A value that `load` could
;;>   not read back, such as a table, is an error.
(define (save path forms . ignored)
  (let ((text (open-output-string)))
    (%for-each (form (%list (%who) forms))
      ;; At the start of the file, such a symbol could be taken for a #lang line.
      (when (and (symbol? form) (string-prefix? "#" (symbol->string form)))
        (write-char #\space text))
      (%write-saved form 0 text)
      (newline text))
    (%write-file (%who) path %replacing (get-output-string text))))
