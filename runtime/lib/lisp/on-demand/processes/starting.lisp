;;; A program that runs beside this one. runtime/posix/Child.h tells why its pipes cannot deadlock.

;;> (process? object) Whether the object is what `start-process` gives.
(define-record-type %process
  (%make-process child)
  process?
  (child %process-child))

(%define-expectation %expect-process process? "a process")

(define (%stream-choice who choice stream)
  (cond ((eq? choice 'inherit) #f)
        ((or (memq choice '(pipe null))
             (and (eq? stream 'errors) (eq? choice 'output))
             (if (eq? stream 'input) (input-port? choice) (output-port? choice)))
         choice)
        (else (%raise-wrong-type who (format "inherit, pipe, null or a port for the ~a" stream)
                                 choice))))

(define (%variable-change? change)
  (and (pair? change)
       (string? (car change))
       (> (string-length (car change)) 0)
       (not (string-index (car change) #\=))
       (or (string? (cdr change)) (not (cdr change)))))

(define (%child-environment who changes inherits?)
  (unless (and (list? changes) (every %variable-change? changes))
    (%raise-wrong-type who "a list of pairs of a name and a string or #f" changes))
  ;; The first entry for a name holds, so a change hides what is inherited.
  (let ((seen (table)))
    (filter-map (lambda (variable)
                  (and (not (table-has? seen (car variable)))
                       (begin (table-set! seen (car variable) #t) (cdr variable))
                       (string-append (car variable) "=" (cdr variable))))
                (append changes (if inherits? (get-environment-variables) '())))))

;; The system would report a missing folder as a missing program.
(define (%check-folder who folder)
  (unless (string? folder)
    (%raise-wrong-type who "a path as the directory" folder))
  (%on-behalf-of who folder (cut %file-status who (path-join folder ".") #t)))

;; What this program has written must come before what the child writes.
(define (%flush-standard-output)
  (when (output-port-open? (%standard-output))
    (%flush-output-port (%standard-output))))

;; `usual` is the choice for the two outputs if the options have none.
(define (%start who command options usual)
  (unless (and (pair? command) (list? command) (every string? command))
    (%raise-wrong-type who "a program and its arguments, as strings" command))
  (%with-options who options ((input 'inherit) (output usual) (errors usual) (directory #f)
                              (environment '()) (inherit-environment #t) (timeout #f))
    (let* ((errors (if (and (port? errors) (eq? errors output)) 'output errors))
           (streams (map (cut %stream-choice who <> <>)
                         (list input output errors)
                         '(input output errors))))
      (when directory
        (%check-folder who directory))
      (%flush-standard-output)
      (%make-process (%spawn who command streams directory
                             (%child-environment who environment inherit-environment)
                             (%timeout->jiffies who timeout))))))

;;> (start-process command option ...) Starts a program, and gives a process. The command is a list
;;>   of strings, and each [option](../processes.md#options) is a symbol and a value.
(define (start-process command . options)
  (%start (%who) command options 'inherit))

(define-syntax %pipe-of
  (syntax-rules ()
    ((_ process stream)
     (begin (%expect-process process)
            (%child-port (%process-child process) stream)))))

;;> The port that writes to the program's input, or `#f` if that is no pipe.
(define (process-input-port process) (%pipe-of process 0))
;;> The port that reads the program's output, or `#f`.
(define (process-output-port process) (%pipe-of process 1))
;;> The port that reads the program's errors, or `#f`.
(define (process-error-port process) (%pipe-of process 2))

;;> The number by which the system knows it.
(define (process-id process)
  (%expect-process process)
  (%child-number (%process-child process)))

;; A program need not read all of its input.
(define-syntax %unless-pipe-is-broken
  (syntax-rules ()
    ((_ . body) (guard (problem ((%failed-with? problem 'EPIPE) #f)) . body))))

(define (%close-input who process)
  (let ((port (process-input-port process)))
    (when port
      (%unless-pipe-is-broken (%close-port who port)))))

;;> (process-wait process [seconds]) Waits for the end, and gives the exit status, or minus the
;;>   number of the signal that ended it. With seconds, it gives `#f` if the program still runs
;;>   then. Without, it first closes the program's input.
(define process-wait
  (%lambda/default (process (seconds #f))
    (%expect-process process)
    (unless seconds
      (%close-input (%who) process))
    (%await-child (%who) (%process-child process) (%timeout->jiffies (%who) seconds))))

;;> (process-kill process [signal]) Sends it a signal, by default `SIGTERM`, unless it has ended.
(define process-kill
  (%lambda/default (process (signal 'SIGTERM))
    (%expect-process process)
    (%signal-child (%who) (%process-child process) (%signal-number (%who) signal))))
