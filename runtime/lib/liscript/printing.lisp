;;; Values as text.

;; One line, which leaves out the contents of arrays and objects.
(define (%show value)
  (cond ((real? value) (%js-number->text (%to-flonum value)))
        ((string? value) (string-append "\"" value "\""))
        ((boolean? value) (if value "true" "false"))
        ((null? value) "(null)")
        ((%unspecified? value) "(undefined)")
        ((procedure? value)
         (let ((parameters (map symbol->string (%function-parameters value))))
           (string-append "(func (" (string-join parameters ", ") ") (..))")))
        ((%array? value) (if (%filled? value) "[..]" "[ ]"))
        ((%object? value) (if (%filled? value) "{..}" "{ }"))
        (else (format "~s" value))))

(define (%filled? value)
  (cond ((%array? value) (> (vector-length (%array-items value)) 0))
        (else (and (%object? value) (pair? (%own-names value))))))

;; `enclosing` lists the arrays and objects around the value. One that contains itself is cut short.
(define (%write-value value enclosing port)
  (let ((inner (cons value enclosing)))
    (cond ((or (not (%filled? value)) (memq value enclosing)) (write-string (%show value) port))
          ((%array? value)
           (%write-lines "[" "]" (vector->list (%array-items value)) (length enclosing) port
                         (lambda (item) (%write-value item inner port))))
          (else
           (%write-lines "{" "}" (%own-names value) (length enclosing) port
                         (lambda (name)
                           (write-string (string-append (symbol->string name) ": ") port)
                           (%write-value (%field-value value name) inner port)))))))

(define (%write-lines opener closer items depth port write-item)
  (define (start-line depth)
    (newline port)
    (write-string (make-string (* 2 depth) #\space) port))
  (%fold (item items) (separator opener)
    (write-string separator port)
    (start-line (+ depth 1))
    (write-item item)
    ",")
  (start-line depth)
  (write-string closer port))

;; In one write, which no other thread can tear.
(define (%print-value value)
  (%write-line (if (%filled? value)
                   (call-with-output-string (lambda (port) (%write-value value '() port)))
                   (%show value))))

(define (%print-result result)
  (unless (%unspecified? result)
    (%print-value result)))

;; A form as it was read, with its literals printed as values are.
(define (%form-text form)
  (cond ((list? form) (string-append "(" (string-join (map %form-text form) " ") ")"))
        ((symbol? form) (symbol->string form))
        (else (%show form))))
