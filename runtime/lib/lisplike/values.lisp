;;; JavaScript's conversions between values, and output.

;;> `undefined`: The value of a missing argument or an unknown name. It counts as false.
(define undefined (%unspecified))

(define-inline (%truthy? value)
  (cond ((boolean? value) value)
        ((%flonum? value) (%> (%flfabs value) 0.0))
        ((string? value) (%> (string-length value) 0))
        (else (not (or (%unspecified? value) (eq? value 0))))))

;; The digits after a prefix such as 0x.
(define (%digits->number digits radix)
  (let ((is-digit? (lambda (character) (string->number (string character) radix))))
    (if (and (> (string-length digits) 0) (every is-digit? (string->list digits)))
        (%to-flonum (string->number digits radix))
        +nan.0)))

(define (%text->number untrimmed)
  (let* ((text (string-trim untrimmed))
         (size (string-length text))
         (radix (and (> size 1)
                     (eqv? (string-ref text 0) #\0)
                     (case (string-ref text 1)
                       ((#\x #\X) 16)
                       ((#\o #\O) 8)
                       ((#\b #\B) 2)
                       (else #f)))))
    (cond ((= size 0) 0.0)
          (radix (%digits->number (substring text 2 size) radix))
          (else (%js-scan-decimal text (lambda (x end) (if (= end size) x +nan.0)))))))

;; Exact numbers come only from code in other languages.
(define (%convert-to-number value)
  (cond ((string? value) (%text->number value))
        ((boolean? value) (if value 1.0 0.0))
        ((real? value) value)
        (else +nan.0)))

(define-inline (%number value)
  (if (%flonum? value) value (%to-flonum (%convert-to-number value))))

(define (%text value)
  (cond ((string? value) value)
        ((real? value) (%js-number->text (%to-flonum value)))
        ((boolean? value) (if value "true" "false"))
        ((%unspecified? value) "undefined")
        ((procedure? value)
         (string-append "function " (symbol->string (or (%procedure-name value) 'anonymous))))
        (else (format "~a" value))))

(define (%write-values items)
  (%write-line (string-join (map %text items) " ")))

;;> (print value ...) Writes the values on one line, with spaces between them.
(define (js-print . items) (%write-values items))
;;> (log value ...) Prints, as `print` does. But a call with one number is the natural logarithm
;;>   where it stands as an operand, an argument or the value of a `set`.
(define (js-log . items) (%write-values items))

;; What `log` means depends on where it is called. Defining it as syntax stops the REPL from turning
;; it into a variable.
(define-call-syntax js-log
  (syntax-rules ()
    ((_ item ...) (js-print item ...))))

(define (%print-result result)
  (unless (%unspecified? result)
    (%write-line (%text result))))

(define (%show value)
  (if (string? value)
      (string-append "\"" value "\"")
      (%text value)))

;; Like the functions of a program, the built-in `name` ignores extra arguments and takes missing
;; ones as undefined.
(define-syntax %lambda/lenient
  (syntax-rules ()
    ((_ name (x) body)
     (case-lambda
       ((x) body)
       (arguments (name (%argument arguments 0)))))
    ((_ name (x y) body)
     (case-lambda
       ((x y) body)
       (arguments (name (%argument arguments 0) (%argument arguments 1)))))))

;; Defines such a function, whose direct calls are open-coded.
(define-syntax %define-function
  (syntax-rules ()
    ((_ (name parameter ...) body)
     (begin
       (define-inline (%exact-call parameter ...) body)
       (define name (%lambda/lenient name (parameter ...) (%exact-call parameter ...)))
       (define-call-syntax name
         (syntax-rules ()
           ((_ parameter ...) (%exact-call parameter ...))))))))

;; The same, with the arguments converted to numbers.
(define-syntax %define-numeric
  (syntax-rules ()
    ((_ (name parameter ...) body)
     (%define-function (name parameter ...)
       (let ((parameter (%number parameter)) ...)
         body)))))

;; Data from a C host.
(define (%from-host value)
  (if (real? value) (%to-flonum value) value))
