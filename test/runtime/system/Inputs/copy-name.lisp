;;; Copies the first line of a file to NAME.copy, and shows the name.

(define-foreign getenv (string) string)

(define name (cadr (command-line)))

(define (same-code character)
  (integer->char (char->integer character)))

(for-each (lambda (other)
            (unless (string=? other name)
              (error "the name has changed:" other)))
          (list (get-environment-variable "NAME")
                (getenv "NAME")
                (string-map same-code name)
                (symbol->string (string->symbol name))
                (read-line (open-input-string name))
                (read (open-input-string (format "~s" name)))
                (symbol->string (read (open-input-string (format "~s" (string->symbol name)))))
                (list->string (read (open-input-string (format "~s" (string->list name)))))))

(unless (string-ci=? (string-upcase name) (string-downcase name) (string-map char-foldcase name))
  (error "case has changed the name"))

(call-with-output-file (format "~a.copy" name)
  (lambda (port) (write-string (call-with-input-file name read-line) port)))
(display name)
