;;; What the translations of several dialects use.

;; Calls what may be no procedure. `refuse` is the syntax that raises the dialect's error.
(define-syntax %call-or-else
  (syntax-rules ()
    ((_ refuse callee argument ...)
     (let ((procedure callee))
       (if (procedure? procedure)
           (procedure argument ...)
           (refuse procedure))))))

(define-syntax %not-callable
  (syntax-rules ()
    ((_ value) (%raise-error 'error "not a function:" (list value)))))

(define-syntax %unknown-name
  (syntax-rules ()
    ((_ name) (%raise-error 'error "unknown name:" (list 'name)))))

;; An element of a list of arguments, where a missing one is undefined.
(define (%argument arguments position)
  (cond ((null? arguments) (%unspecified))
        ((eq? position 0) (car arguments))
        (else (%argument (cdr arguments) (%fx- position 1)))))

(define (%write-line text)
  (%print-line 'write-string (list text) (current-output-port)))

;; The shortest decimal text of a finite flonum's magnitude. Numbers from 10^lowest up to below
;; 10^highest are written in full, whole ones with the suffix. The others get an exponent, with a
;; sign and at least `exponent-width` digits.
(define (%magnitude->text x lowest highest whole-suffix exponent-width)
  (let* ((parts (%flonum-digits x))
         (digits (car parts))
         (point (cdr parts))
         (count (string-length digits)))
    (define (zeros count)
      (make-string (max count 0) #\0))
    (define (with-point-at position)
      (string-append (substring digits 0 position) "." (substring digits position count)))
    (cond ((not (< lowest point (+ highest 1)))
           (let ((exponent (number->string (abs (- point 1)))))
             (string-append (if (= count 1) digits (with-point-at 1))
                            (if (> point 0) "e+" "e-")
                            (zeros (- exponent-width (string-length exponent)))
                            exponent)))
          ((<= point 0) (string-append "0." (zeros (- point)) digits))
          ((< point count) (with-point-at point))
          (else (string-append digits (zeros (- point count)) whole-suffix)))))
