;;; A TCP server that answers each line with the same in upper case. Each client has a thread. On
;;; SIGTERM or Ctrl-C it takes no more clients, answers the lines that have come, and ends.
;;;
;;;   lispc server.lisp && ./server --port 7000

(define arguments
  (parse-arguments
   '("server" "Answers each line with the same in upper case."
     (option host (default "127.0.0.1") "The address to listen on")
     (option port #\p (type integer) (default 0) "The port, or 0 for any that is free")
     (option timeout (type number) (default 60) (value "SECONDS") "When to drop a silent client"))))

(define (log . parts)
  (apply print parts)
  (flush-output-port))

;;; Clients

;; Maps the socket of each client to its thread. A thread takes its own entry out.
(define clients (table))

(define (converse socket)
  (let ((input (socket-input-port socket))
        (output (socket-output-port socket)))
    (do ((line (read-line input) (read-line input)))
        ((eof-object? line))
      (write-string (string-append (string-upcase line) "\n") output)
      (flush-output-port output))))

;; A client that vanishes or falls silent ends only its own conversation.
(define (serve socket)
  (guard (problem ((posix-error? problem) (log "dropped a client: " (posix-error-message problem))))
    (converse socket))
  (socket-close socket)
  (table-remove! clients socket))

(define (welcome socket)
  (let ((thread (make-thread (cut serve socket))))
    (set-socket-timeout! socket (argument-ref arguments 'timeout))
    (table-set! clients socket thread)
    (thread-start! thread)))

;; The thread then finds the end of its input. It may have closed the socket already.
(define (dismiss socket thread)
  (guard (problem ((posix-error? problem) #f))
    (socket-shutdown socket *shut-rd*))
  (thread-join! thread))

;;; The listener

(define listener
  (parameterize ((server-socket-host (argument-ref arguments 'host)))
    (make-server-socket (argument-ref arguments 'port))))

(define stopping? #f)

;; A handler runs on this thread, between any two steps of its work. Closing the listener makes the
;; present or the next `socket-accept` fail, so no client is left half welcomed.
(define (stop signal)
  (set! stopping? #t)
  (socket-close listener))

(define (next-client)
  (guard (problem (stopping? #f))
    (socket-accept listener)))

(set-signal-handler! 'SIGTERM stop)
(set-signal-handler! 'SIGINT stop)
(log "listening on port " (socket-local-port listener))

(do ((socket (next-client) (next-client)))
    ((not socket))
  (welcome socket))

(table-each (table-copy clients) dismiss)
(log "stopped")
