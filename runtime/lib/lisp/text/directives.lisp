;;; The directives that SRFI 48 adds to format strings.

(%define-rare (%obey-further-directive port template start rest)
  (let ((letter (%scan-forward template %directive-parameter? #f start (string-length template))))
    (unless (%< letter (string-length template))
      (%raise-error 'format "a directive must follow the last ~ of" (list template)))
    (values (%fx+ letter 1)
            (%obey-directive port template (%substring template start letter)
                             (string-ref template letter) rest))))

(define (%directive-parameter? character)
  (or (char<=? #\0 character #\9) (eq? character #\,)))

;; Returns the arguments that are left.
(define (%obey-directive port template parameters directive rest)
  (define (argument) (%format-argument template rest))
  (define (checked suits? expectation)
    (if (suits? (argument)) (argument) (%raise-wrong-type 'format expectation (argument))))
  (define (put text) (display text port) rest)
  (define (put-argument text) (cdr (put text)))
  (define (put-number radix) (put-argument (number->string (checked number? "a number") radix)))
  (define (refuse)
    (%raise-error 'format "unknown directive:"
                  (list (string-append "~" parameters (string directive)))))
  (case (and (or (string=? parameters "") (memq directive '(#\f #\F))) directive)
    ((#\w #\W) (write-shared (argument) port) (cdr rest))
    ((#\y #\Y) (%write-in-lines (argument) port) (cdr rest))
    ((#\c #\C) (put-argument (checked char? "a character")))
    ((#\d #\D) (put-number 10))
    ((#\x #\X) (put-number 16))
    ((#\o #\O) (put-number 8))
    ((#\b #\B) (put-number 2))
    ((#\f #\F) (put-argument (or (%fixed-format (argument) parameters) (refuse))))
    ((#\? #\k #\K)
     (%format-into port %obey-further-directive (argument) (%format-argument template (cdr rest)))
     (cddr rest))
    ((#\&) (put (if (string-suffix? "\n" (get-output-string port)) "" "\n")))
    ((#\t #\T) (put "\t"))
    ((#\_) (put " "))
    ((#\h #\H) (put %format-help))
    (else (refuse))))

(define %format-help
  "(format [destination] template argument ...)
~a display   ~s write   ~w write-shared   ~y write in lines   ~c a character
~d decimal   ~x hexadecimal   ~o octal   ~b binary   ~WIDTH,DIGITSf fixed
~? a template and its list   ~% new line   ~& fresh line   ~t tab   ~_ space   ~~ tilde
")

(define (%digits->integer text)
  (%fold (digit (string->list text)) (number 0)
    (+ (* number 10) (- (char->integer digit) (char->integer #\0)))))

;; #f if the parameters are not WIDTH or WIDTH,DIGITS.
(define (%fixed-format value parameters)
  (unless (or (number? value) (string? value))
    (%raise-wrong-type 'format "a number or a string" value))
  (let ((parts (map %digits->integer (string-split parameters #\,))))
    (and (<= (length parts) 2)
         (let ((text (cond ((string? value) value)
                           ((null? (cdr parts))
                            (string-join (string-split (number->string value) "e+") "e"))
                           (else (%with-decimals (inexact value) (cadr parts))))))
           (string-append (make-string (max 0 (- (car parts) (string-length text))) #\space)
                          text)))))

(define (%with-decimals number decimals)
  (cond ((not (real? number))
         (let ((imaginary (%with-decimals (imag-part number) decimals)))
           (string-append (%with-decimals (real-part number) decimals)
                          (if (memq (string-ref imaginary 0) '(#\+ #\-)) "" "+")
                          imaginary
                          "i")))
        ((not (finite? number)) (number->string number))
        ((or (< number 0) (eqv? number -0.0))
         (string-append "-" (%with-decimals (- number) decimals)))
        (else (%magnitude-with-decimals (%as-written number) decimals))))

;; The exact number that the digits of a flonum spell. So 5.015 counts as a tie, as it looks.
(define (%as-written magnitude)
  (if (zero? magnitude)
      0
      (let ((digits (%flonum-digits magnitude)))
        (* (%digits->integer (car digits))
           (expt 10 (- (cdr digits) (string-length (car digits))))))))

;; From 10^21 on it has an exponent.
(define (%magnitude-with-decimals magnitude decimals)
  (if (< magnitude (expt 10 21))
      (let* ((digits (number->string (round (* magnitude (expt 10 decimals)))))
             (padded (string-append (make-string (max 0 (- (+ decimals 1) (string-length digits)))
                                                 #\0)
                                    digits))
             (point (- (string-length padded) decimals)))
        (string-append (substring padded 0 point) "." (string-copy padded point)))
      (let ((exponent (- (cdr (%flonum-digits (inexact magnitude))) 1)))
        (string-append (%magnitude-with-decimals (/ magnitude (expt 10 exponent)) decimals)
                       "e"
                       (number->string exponent)))))

;; A list that is too wide for a line gets a line for each element.
(define (%write-in-lines datum port)
  (let show ((datum datum) (column 0))
    (let ((text (format "~s" datum)))
      ;; A label means that the datum has a cycle.
      (if (or (<= (+ column (string-length text)) 79)
              (not (and (pair? datum) (list? datum)))
              (string-contains text "#0="))
          (write-string text port)
          (begin (write-char #\( port)
                 (show (car datum) (+ column 1))
                 (%for-each (element (cdr datum))
                   (newline port)
                   (write-string (make-string (+ column 1) #\space) port)
                   (show element (+ column 1)))
                 (write-char #\) port)))))
  (newline port))
