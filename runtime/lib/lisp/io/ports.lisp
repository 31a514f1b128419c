;;; Opening, classifying and closing ports, and the current ports.

;; The bits of PortAbility in runtime/io/Port.h.
(define %reads-text 1)
(define %reads-bytes 2)
(define %writes-text 4)
(define %writes-bytes 8)

(define (%port-with-either? object ability other)
  (and (port? object) (%port-can? object (%bitwise-or ability other))))

;;> Whether the object is an input port.
(define (input-port? object) (%port-with-either? object %reads-text %reads-bytes))
;;> Whether the object is an output port.
(define (output-port? object) (%port-with-either? object %writes-text %writes-bytes))
;;> Whether the object is a port for text.
(define (textual-port? object) (%port-with-either? object %reads-text %writes-text))
;;> Whether the object is a port for bytes.
(define (binary-port? object) (%port-with-either? object %reads-bytes %writes-bytes))

;;> Whether it is an input port that has not been closed.
(define (input-port-open? port)
  (and (%port-open? port) (input-port? port)))

;;> Whether it is an output port that has not been closed.
(define (output-port-open? port)
  (and (%port-open? port) (output-port? port)))

;;> Closes any port.
(define (close-port port)
  (%close-port (%who) port))

;;> Closes an input port.
(define (close-input-port port)
  (%expect (input-port? port) "an input port" port)
  (%close-port (%who) port))

;;> Flushes and closes an output port.
(define (close-output-port port)
  (%expect (output-port? port) "an output port" port)
  (%close-port (%who) port))

;;; The current ports

(define-syntax %port-parameter
  (syntax-rules ()
    ((_ initial suitable? expectation)
     (make-parameter initial
                     (lambda (port)
                       (%expect (suitable? port) expectation port)
                       port)))))

;;> (current-input-port) A parameter that holds the port from which input is read by default.
(define current-input-port (%port-parameter (%standard-input) input-port? "an input port"))
;;> (current-output-port) A parameter that holds the port to which output goes by default.
(define current-output-port (%port-parameter (%standard-output) output-port? "an output port"))
;;> (current-error-port) A parameter that holds the port for messages.
(define current-error-port (%port-parameter (%standard-error) output-port? "an output port"))

;;; Files

;;> A port that reads the file's text.
(define (open-input-file path) (%open-file (%who) path %reads-text))
;;> A port that reads the file's bytes.
(define (open-binary-input-file path) (%open-file (%who) path %reads-bytes))
;;> A port that writes text to a new file.
(define (open-output-file path) (%open-file (%who) path %writes-text))
;;> A port that writes bytes to a new file.
(define (open-binary-output-file path) (%open-file (%who) path %writes-bytes))

;; Closes the port only on a return: after an escape, a continuation may still come back to it.
(define (%call-then-close who port procedure)
  (call-with-values
    (lambda () (procedure port))
    (lambda results
      (%close-port who port)
      (%apply values results))))

;;> Calls the procedure with the port, and then closes that.
(define (call-with-port port procedure)
  (%expect (port? port) "a port" port)
  (%expect-procedure procedure)
  (%call-then-close (%who) port procedure))

;;> Calls the procedure with a port on the file, and then closes that.
(define (call-with-input-file path procedure)
  (%expect-procedure procedure)
  (%call-then-close (%who) (%open-file (%who) path %reads-text) procedure))

;;> Calls the procedure with a port on a new file, and then closes that.
(define (call-with-output-file path procedure)
  (%expect-procedure procedure)
  (%call-then-close (%who) (%open-file (%who) path %writes-text) procedure))

;;> Calls the thunk with the file as the current input.
(define (with-input-from-file path thunk)
  (%expect-procedure thunk)
  (%call-then-close (%who)
                    (%open-file (%who) path %reads-text)
                    (lambda (port) (parameterize ((current-input-port port)) (thunk)))))

;;> Calls the thunk with a new file as the current output.
(define (with-output-to-file path thunk)
  (%expect-procedure thunk)
  (%call-then-close (%who)
                    (%open-file (%who) path %writes-text)
                    (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

;;; Strings

;;> The text that the procedure writes to the port that it is given.
(define (call-with-output-string procedure)
  (%expect-procedure procedure)
  (let ((port (open-output-string)))
    (procedure port)
    (get-output-string port)))

;;> The text that the thunk writes to the current output port.
(define (with-output-to-string thunk)
  (%expect-procedure thunk)
  (call-with-output-string
    (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

;;> Calls the thunk with the text as the current input.
(define (with-input-from-string text thunk)
  (%expect-procedure thunk)
  (parameterize ((current-input-port (open-input-string text)))
    (thunk)))
