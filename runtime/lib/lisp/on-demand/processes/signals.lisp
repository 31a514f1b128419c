;;; Signals, which are known by symbols such as SIGTERM.

(define %last-signal 31)

(define (%signal-symbol number)
  (string->symbol (string-append "SIG" (%signal-name number))))

(define (%signal-number who signal)
  (or (%find (number (iota %last-signal 1))
        (or (eq? signal number) (eq? signal (%signal-symbol number))))
      (%raise-wrong-type who "a signal, such as SIGTERM" signal)))

;;> Sends the signal to the process with that number.
(define (send-signal number signal)
  (%expect (and (%system-number? number) (> number 0)) "the number of a process" number)
  (%signal-process (%who) number (%signal-number (%who) signal)))

(define %signal-handlers (make-vector (+ %last-signal 1) 'default))

;; A signal may still be waiting when its handler is taken away.
(define (%run-signal-handler number)
  (let ((handler (vector-ref %signal-handlers number)))
    (when (procedure? handler)
      (handler (%signal-symbol number)))))

(define %signal-dispatcher
  (delay (pointer->address (foreign-callback (int) void %run-signal-handler))))

;; After one of these, the program cannot go on to a safe point.
(define %fatal-signals '(SIGKILL SIGSTOP SIGSEGV SIGBUS SIGILL SIGFPE))

;;> Has the first thread call the handler with the signal's symbol, at the next [safe
;;>   point](../processes.md#signals). The handler may also be `default` or `ignore`. Gives the
;;>   earlier one.
(define (set-signal-handler! signal handler)
  (let* ((number (%signal-number (%who) signal))
         (earlier (vector-ref %signal-handlers number)))
    (%expect (not (memq (%signal-symbol number) %fatal-signals))
             "a signal that can be handled"
             signal)
    (%expect (or (procedure? handler) (memq handler '(default ignore)))
             "a procedure, default or ignore"
             handler)
    (vector-set! %signal-handlers number handler)
    (%set-signal-action! (%who) number
                         (if (procedure? handler) (force %signal-dispatcher) (eq? handler 'ignore)))
    earlier))
