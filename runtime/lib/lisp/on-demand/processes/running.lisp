;;; Running a program to its end.

;;> Whether the object was raised because a program failed, or ran out of time.
(define (process-error? object)
  (%error-of-category? object %process-category))

;;> The status of that program, as `process-wait` gives it.
(define (process-error-status problem)
  (%expect (process-error? problem) "the error of a process" problem)
  (last (error-object-irritants problem)))

(define (%raise-failure who program status)
  (let ((message (if (<= (- %last-signal) status -1)
                     (format "~a was ended by ~a, with status" program (%signal-symbol (- status)))
                     (format "~a failed with status" program))))
    (raise (%make-error who message (list status) %process-category))))

(define (%feed who process input)
  (%unless-pipe-is-broken
   (write-bytevector (if (string? input) (string->utf8 input) input) (process-input-port process))))

(define (%collect who port)
  (and port (%bytes->string (%rest-of-bytes who port))))

;; If control has left early, nobody could reach the child any more.
(define (%abandon who process)
  (define (try thunk)
    (guard (problem ((posix-error? problem) #f))
      (thunk)))
  (try (lambda ()
         (process-kill process 'SIGKILL)
         (%await-child who (%process-child process) %second)))
  (%for-each (stream '(0 1 2))
    (try (lambda () (cond ((%child-port (%process-child process) stream) => close-port))))))

(define (%finish who process input)
  (%call-with-clean-up
   (lambda ()
     (when input
       (%feed who process input))
     (%close-input who process)
     (let* ((output (%collect who (process-output-port process)))
            (errors (%collect who (process-error-port process))))
       (values (%await-child who (%process-child process) #f) output errors)))
   (cut %abandon who process)))

;; The text or bytes that the options give as the input, or #f.
(define (%given-input options)
  (cond ((or (null? options) (null? (cdr options))) #f)
        ((not (eq? (car options) 'input)) (%given-input (cddr options)))
        (else (and (or (string? (cadr options)) (bytevector? (cadr options))) (cadr options)))))

;;> (run-process command option ...) Runs a program to its end. Gives three values: its status, and
;;>   its output and errors as strings. The `input` may also be a string or a bytevector.
(define (run-process command . options)
  (let ((input (%given-input options)))
    (%finish (%who)
             (%start (%who) command (if input `(input pipe ,@options) options) 'pipe)
             input)))

;;> (process-output program argument ...) Runs the program, and gives its output as a string. Its
;;>   errors go where this program's do. A status other than 0 raises a `process-error?`.
(define (process-output program . arguments)
  (let*-values (((process) (%start (%who) (cons program arguments) '(output pipe) 'inherit))
                ((status output errors) (%finish (%who) process #f)))
    (if (eq? status 0) output (%raise-failure (%who) program status))))
