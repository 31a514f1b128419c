;;; Works out each line of standard input in exact arithmetic, with + - * / ^ and parentheses.
;;;
;;;   echo '2^100 / (3 + 5)' | lispc run calculator.lisp

(define (tokenize characters)
  (cond ((null? characters) '())
        ((char-whitespace? (car characters)) (tokenize (cdr characters)))
        ((digit? (car characters))
         (receive (digits rest) (span digit? characters)
           (cons (string->number (list->string digits)) (tokenize rest))))
        (else (cons (car characters) (tokenize (cdr characters))))))

(define (digit? character)
  (char<=? #\0 character #\9))

(define (calculate line)
  (define tokens (tokenize (string->list line)))

  (define (next!)
    (when (null? tokens)
      (throw 'syntax "the line ends too soon"))
    (let ((token (car tokens)))
      (set! tokens (cdr tokens))
      token))

  (define (accept! token)
    (and (pair? tokens) (eqv? (car tokens) token) (next!)))

  (define (unexpected token)
    (throw 'syntax (string-append "unexpected "
                                  (if (char? token) (string token) (number->string token)))))

  (define (sum)
    (let loop ((value (product)))
      (cond ((accept! #\+) (loop (+ value (product))))
            ((accept! #\-) (loop (- value (product))))
            (else value))))

  (define (product)
    (let loop ((value (power)))
      (cond ((accept! #\*) (loop (* value (power))))
            ((accept! #\/) (loop (/ value (power))))
            (else value))))

  (define (power)
    (if (accept! #\-)
        (- (power))
        (let ((base (operand)))
          (if (accept! #\^) (expt base (power)) base))))

  (define (operand)
    (let ((token (next!)))
      (cond ((number? token) token)
            ((eqv? token #\()
             (let ((value (sum)))
               (if (accept! #\)) value (unexpected (next!)))))
            (else (unexpected token)))))

  (let ((value (sum)))
    (if (null? tokens) value (unexpected (next!)))))

(do ((line (read-line) (read-line)))
    ((eof-object? line))
  (print (catch (calculate line)
           (syntax)
           (/ "division by zero"))))
