;;; Opening, classifying and closing ports, and the current ports.

;; The bits of PortAbility in runtime/io/Port.h.
(define %reads-text 1)
(define %reads-bytes 2)
(define %writes-text 4)
(define %writes-bytes 8)

(define (%port-with-either? object ability other)
  (and (port? object) (%port-can? object (%bitwise-or ability other))))

(define (input-port? object) (%port-with-either? object %reads-text %reads-bytes))
(define (output-port? object) (%port-with-either? object %writes-text %writes-bytes))
(define (textual-port? object) (%port-with-either? object %reads-text %writes-text))
(define (binary-port? object) (%port-with-either? object %reads-bytes %writes-bytes))

(define (input-port-open? port)
  (and (%port-open? port) (input-port? port)))

(define (output-port-open? port)
  (and (%port-open? port) (output-port? port)))

(define (close-port port)
  (%close-port (%who) port))

(define (close-input-port port)
  (%expect (input-port? port) "an input port" port)
  (%close-port (%who) port))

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

(define current-input-port (%port-parameter (%standard-input) input-port? "an input port"))
(define current-output-port (%port-parameter (%standard-output) output-port? "an output port"))
(define current-error-port (%port-parameter (%standard-error) output-port? "an output port"))

;;; Files

(define (open-input-file path) (%open-file (%who) path %reads-text))
(define (open-binary-input-file path) (%open-file (%who) path %reads-bytes))
(define (open-output-file path) (%open-file (%who) path %writes-text))
(define (open-binary-output-file path) (%open-file (%who) path %writes-bytes))

;; Closes the port only on a return: after an escape, a continuation may still come back to it.
(define (%call-then-close who port procedure)
  (call-with-values
    (lambda () (procedure port))
    (lambda results
      (%close-port who port)
      (%apply values results))))

(define (call-with-port port procedure)
  (%expect (port? port) "a port" port)
  (%expect-procedure procedure)
  (%call-then-close (%who) port procedure))

(define (call-with-input-file path procedure)
  (%expect-procedure procedure)
  (%call-then-close (%who) (%open-file (%who) path %reads-text) procedure))

(define (call-with-output-file path procedure)
  (%expect-procedure procedure)
  (%call-then-close (%who) (%open-file (%who) path %writes-text) procedure))

(define (with-input-from-file path thunk)
  (%expect-procedure thunk)
  (%call-then-close (%who)
                    (%open-file (%who) path %reads-text)
                    (lambda (port) (parameterize ((current-input-port port)) (thunk)))))

(define (with-output-to-file path thunk)
  (%expect-procedure thunk)
  (%call-then-close (%who)
                    (%open-file (%who) path %writes-text)
                    (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

;;; Strings

(define (call-with-output-string procedure)
  (%expect-procedure procedure)
  (let ((port (open-output-string)))
    (procedure port)
    (get-output-string port)))

(define (with-output-to-string thunk)
  (%expect-procedure thunk)
  (call-with-output-string
    (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

(define (with-input-from-string text thunk)
  (%expect-procedure thunk)
  (parameterize ((current-input-port (open-input-string text)))
    (thunk)))
