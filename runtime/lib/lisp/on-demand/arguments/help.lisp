;;; The text of --help.

(define %help-width 80)
;; A longer label has its text on the next line.
(define %widest-label 28)

;; Writes the words from that column on, and starts each further line at the indent.
(define (%write-wrapped text column indent port)
  (%fold (word (string-split text)) (at column)
    (let* ((first? (= at column))
           (breaks? (and (> at indent) (not first?) (> (+ at 1 (string-length word)) %help-width)))
           (gap (cond (breaks? (string-append "\n" (make-string indent #\space)))
                      (first? "")
                      (else " "))))
      (write-string gap port)
      (write-string word port)
      (+ (if breaks? indent (+ at (string-length gap))) (string-length word))))
  (newline port))

(define (%items-text items)
  (string-join (%map (item (if (list? items) items (list items))) (format "~a" item)) ", "))

(define (%description parameter)
  (let ((type (%parameter-type parameter))
        (default (%parameter-default parameter)))
    (string-append (%parameter-help parameter)
                   (if (pair? type) (format " (one of ~a)" (%items-text type)) "")
                   (if default (format " (default: ~a)" (%items-text default)) ""))))

(define (%long-form option)
  (string-append "--" (%long-name option)
                 (if (%flag? option) "" (string-append "=" (%parameter-placeholder option)))))

(define (%option-label option)
  (let ((letter (%parameter-letter option)))
    (string-append (if letter (string #\- letter #\, #\space) "    ") (%long-form option))))

(define (%operand-usage operand)
  (string-append (if (%parameter-required? operand)
                     (%parameter-placeholder operand)
                     (string-append "[" (%parameter-placeholder operand) "]"))
                 (if (%parameter-repeated? operand) "..." "")))

(define (%usage path)
  (string-join
   `("Usage:" ,(%path-name path) "[OPTION]..."
     ,@(map %long-form (filter %parameter-required? (%path-options path)))
     ,@(if (pair? (%command-commands (car path))) '("COMMAND") '())
     ,@(map %operand-usage (filter %operand? (%command-parameters (car path)))))))

;; Each section is a title, and then a pair of a label and a text for each row.
(define (%help-sections path)
  (filter (lambda (section) (pair? (cdr section)))
          (list (cons "Commands:"
                      (%map (command (%command-commands (car path)))
                        (cons (%command-name command) (%command-help command))))
                (cons "Operands:"
                      (%map (operand (filter %operand? (%command-parameters (car path))))
                        (cons (%parameter-placeholder operand) (%description operand))))
                (cons "Options:"
                      (%map (option (%path-options path))
                        (cons (%option-label option) (%description option)))))))

(define (%write-help-row label text indent port)
  (let ((room (- indent 2 (string-length label))))
    (write-string (string-append "  " label) port)
    (cond ((string=? text ""))
          ((< room 2) (write-string (string-append "\n" (make-string indent #\space)) port))
          (else (write-string (make-string room #\space) port)))
    (%write-wrapped text indent indent port)))

(define (%write-help path port)
  (let* ((sections (%help-sections path))
         (lengths (%map (row (append-map cdr sections)) (string-length (car row))))
         (indent (+ 4 (fold max 0 (filter (cut <= <> %widest-label) lengths)))))
    (%write-wrapped (%usage path) 0 (string-length "Usage: ") port)
    (unless (string=? (%command-help (car path)) "")
      (%for-each (line (string-split (%command-help (car path)) #\newline))
        (%write-wrapped line 0 0 port)))
    (%for-each (section sections)
      (write-string (string-append "\n" (car section) "\n") port)
      (%for-each (row (cdr section))
        (%write-help-row (car row) (cdr row) indent port)))))
