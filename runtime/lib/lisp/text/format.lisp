;;; Format strings: those of SRFI 48, which include those of SRFI 28.

;;> (format [destination] template argument ...) Fills in the template's directives, such as `~a`
;;>   and `~s`. It writes to a port, or for `#t` to the current one, and otherwise gives a string.
(define (format first . more)
  (cond ((string? first) (%format->string first more))
        ((null? more) (%raise-wrong-type (%who) "a string" first))
        ((not first) (%format->string (car more) (cdr more)))
        (else (let ((port (if (eq? first #t) (current-output-port) first))
                    (text (%format->string (car more) (cdr more))))
                (%expect (output-port? port) "a string, a boolean or an output port" port)
                (write-string text port)))))

(define (%format->string template arguments)
  (let ((port (open-output-string)))
    (%format-into port template arguments)
    (get-output-string port)))

(define (%format-into port template arguments)
  (unless (string? template)
    (%raise-wrong-type 'format "a string" template))
  (let loop ((start 0) (rest arguments))
    (let* ((end (string-length template))
           (tilde (%scan-forward template #\~ #t start end)))
      (write-string template port start tilde)
      (when (%< tilde end)
        (let ((letter (%scan-forward template %directive-parameter? #f (%fx+ tilde 1) end)))
          (unless (%< letter end)
            (%raise-error 'format "a directive must follow the last ~ of" (list template)))
          (loop (%fx+ letter 1) (%obey-directive port template tilde letter rest)))))))

(define (%directive-parameter? character)
  (or (char<=? #\0 character #\9) (eq? character #\,)))

;; The directive runs from `tilde` to `letter`. Returns the arguments that are left.
(define (%obey-directive port template tilde letter rest)
  (define (argument rest)
    (if (pair? rest) (car rest) (%raise-error 'format "too few arguments for" (list template))))
  (define (put text) (display text port) rest)
  (define (put-argument show) (show (argument rest) port) (cdr rest))
  (define (put-number radix)
    (unless (number? (argument rest))
      (%raise-wrong-type 'format "a number" (car rest)))
    (put (number->string (car rest) radix))
    (cdr rest))
  (define (refuse)
    (%raise-error 'format "unknown directive:" (list (%substring template tilde (%fx+ letter 1)))))
  (let ((directive (string-ref template letter))
        (parameters (%substring template (%fx+ tilde 1) letter)))
    (case (and (or (string=? parameters "") (memq directive '(#\f #\F))) directive)
      ((#\a #\A) (put-argument display))
      ((#\s #\S) (put-argument write))
      ((#\w #\W) (put-argument write-shared))
      ((#\y #\Y) (put-argument %write-in-lines))
      ((#\c #\C) (unless (char? (argument rest)) (%raise-wrong-type 'format "a character" (car rest)))
                 (put-argument write-char))
      ((#\d #\D) (put-number 10))
      ((#\x #\X) (put-number 16))
      ((#\o #\O) (put-number 8))
      ((#\b #\B) (put-number 2))
      ((#\f #\F) (put (or (%fixed-format (argument rest) parameters) (refuse))) (cdr rest))
      ((#\? #\k #\K) (%format-into port (argument rest) (argument (cdr rest))) (cddr rest))
      ((#\%) (put "\n"))
      ((#\&) (put (if (string-suffix? "\n" (get-output-string port)) "" "\n")))
      ((#\t #\T) (put "\t"))
      ((#\_) (put " "))
      ((#\~) (put "~"))
      ((#\h #\H) (put %format-help))
      (else (refuse)))))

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
                           ((null? (cdr parts)) (string-join (string-split (number->string value) "e+") "e"))
                           (else (%with-decimals (inexact value) (cadr parts))))))
           (string-append (make-string (max 0 (- (car parts) (string-length text))) #\space) text)))))

(define (%with-decimals number decimals)
  (cond ((not (real? number))
         (let ((imaginary (%with-decimals (imag-part number) decimals)))
           (string-append (%with-decimals (real-part number) decimals)
                          (if (memq (string-ref imaginary 0) '(#\+ #\-)) "" "+")
                          imaginary
                          "i")))
        ((not (finite? number)) (number->string number))
        ((or (< number 0) (eqv? number -0.0)) (string-append "-" (%with-decimals (- number) decimals)))
        (else (%magnitude-with-decimals (%as-written number) decimals))))

;; The exact number that the digits of a flonum spell. So 5.015 counts as a tie, as it looks.
(define (%as-written magnitude)
  (if (zero? magnitude)
      0
      (let ((digits (%flonum-digits magnitude)))
        (* (%digits->integer (car digits)) (expt 10 (- (cdr digits) (string-length (car digits))))))))

;; From 10^21 on it has an exponent.
(define (%magnitude-with-decimals magnitude decimals)
  (if (< magnitude (expt 10 21))
      (let* ((digits (number->string (round (* magnitude (expt 10 decimals)))))
             (padded (string-append (make-string (max 0 (- (+ decimals 1) (string-length digits))) #\0)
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
    (let ((text (%format->string "~s" (list datum))))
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
