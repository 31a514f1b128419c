;;; Format strings: those of SRFI 48, which include those of SRFI 28.
;;;
;;; The further directives of SRFI 48 need much code. So they come as a procedure, `further`, which
;;; a call with a constant template leaves out unless that has one.

;;> (format [destination] template argument ...) Fills in the template's directives, such as `~a`
;;>   and `~s`. It writes to a port, or for `#t` to the current one, and otherwise gives a string.
(define (format first . more)
  (%format %obey-further-directive first more))

(define-call-syntax format
  (syntax-rules ()
    ((_ first other ...)
     (%format (and (%may-need-further-directives? first other ...) %obey-further-directive)
              first
              (list other ...)))))

;; A first operand that is computed may be a port, but may also be the template itself.
(defmacro %may-need-further-directives? (first . others)
  (let ((template (if (and (boolean? first) (pair? others)) (car others) first)))
    (not (and (string? template) (%plain-template? template 0)))))

(define (%plain-template? template start)
  (let ((tilde (string-index template #\~ start)))
    (or (not tilde)
        (and (%< (%fx+ tilde 1) (string-length template))
             (string-index "aAsS%~" (string-ref template (%fx+ tilde 1)))
             (%plain-template? template (%fx+ tilde 2))))))

(define (%format further first more)
  (let ((port (open-output-string)))
    (cond ((string? first) (%format-into port further first more))
          ((and (pair? more) (or (boolean? first) (output-port? first)))
           (%format-into port further (car more) (cdr more)))
          (else (%raise-wrong-type 'format "a string, or a destination before it" first)))
    (if (or (string? first) (not first))
        (get-output-string port)
        (%print 'format (get-output-string port) (if (eq? first #t) (current-output-port) first)
                %display-mode))))

(define (%format-argument template rest)
  (if (pair? rest) (car rest) (%raise-error 'format "too few arguments for" (list template))))

;; `further` takes the index after a tilde, and gives that after the directive and the arguments
;; that are left.
(define (%format-into port further template arguments)
  (unless (string? template)
    (%raise-wrong-type 'format "a string" template))
  (let loop ((index 0) (rest arguments))
    (when (%< index (string-length template))
      (let ((next (%fx+ index 1)))
        (if (eq? (string-ref template index) #\~)
            (case (and (%< next (string-length template)) (string-ref template next))
              ((#\a #\A)
               (display (%format-argument template rest) port)
               (loop (%fx+ next 1) (cdr rest)))
              ((#\s #\S)
               (write (%format-argument template rest) port)
               (loop (%fx+ next 1) (cdr rest)))
              ((#\%) (newline port) (loop (%fx+ next 1) rest))
              ((#\~) (write-char #\~ port) (loop (%fx+ next 1) rest))
              (else (receive (index rest) (further port template next rest) (loop index rest))))
            (begin (write-char (string-ref template index) port)
                   (loop next rest)))))))
