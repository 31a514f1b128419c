;;; Values as text, with floats as Python writes them.

(define (%float->text x)
  (cond ((not (%= x x)) "nan")
        ((or (%< x 0.0) (eqv? x -0.0)) (string-append "-" (%float->text (%negate x))))
        ((%= x +inf.0) "inf")
        (else (%magnitude->text x -4 16 ".0" 2))))

(define (%write-value value port)
  (cond ((%flonum? value) (write-string (%float->text value) port))
        ((string? value) (write-string (string-append "\"" value "\"") port))
        ((%unspecified? value) (write-string "None" port))
        ((procedure? value) (write-string "<function>" port))
        ((and (pair? value) (list? value))
         (write-char #\( port)
         (%write-value (car value) port)
         (%for-each (item (cdr value))
           (write-char #\space port)
           (%write-value item port))
         (write-char #\) port))
        (else (write value port))))

(define (%show value)
  (let ((port (open-output-string)))
    (%write-value value port)
    (get-output-string port)))

(define (%print-result result)
  (unless (%unspecified? result)
    (%write-line (%show result))))

(define-syntax %not-callable
  (syntax-rules ()
    ((_ value) (%raise-error 'error "not a function:" (list value)))))
