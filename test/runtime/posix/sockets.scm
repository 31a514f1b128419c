; Each server is this program's own, on the loopback address.
; RUN: %check-suite
(include "../Inputs/failures.scm")

(server-socket-host "127.0.0.1")
(default-socket-timeout 60)

(define (service-of server)
  (number->string (socket-local-port server)))

;; Calls the procedure with both ends of a connection.
(define (with-connection procedure)
  (call-with-socket (make-server-socket "0")
    (lambda (server)
      (call-with-socket (make-client-socket (server-socket-host) (service-of server))
        (lambda (client)
          (call-with-socket (socket-accept server) (cut procedure client <>)))))))

(define (in-thread thunk)
  (thread-start! (make-thread thunk)))

(test-begin "sockets")

(test-group "flags"
  (test-equal (list *af-inet6* *sock-dgram* *ipproto-tcp* 0 *shut-rd* *shut-wr* *shut-rdwr*)
              (list (address-family inet6) (socket-domain datagram) (ip-protocol tcp)
                    (message-type none) (shutdown-method read) (shutdown-method write)
                    (shutdown-method read write)))
  (test-equal (socket-merge-flags *ai-all* *ai-v4mapped*) (address-info all v4mapped))
  (test-equal *msg-peek* (socket-purge-flags (message-type peek oob) *msg-oob* *msg-waitall*))
  (test-equal "expected one of (stream datagram), got raw" (failure (socket-domain raw))))

(test-group "bytes"
  (with-connection
   (lambda (client served)
     (test-equal 3 (socket-send client #u8(1 2 3)))
     (test-equal #u8(1 2) (socket-recv served 2 (message-type peek)))
     (test-equal 1 (read-u8 (socket-input-port served)))
     (test-equal #u8(2) (socket-recv served 1))
     (socket-send client #u8(4 5))
     (test-equal #u8(3 4 5) (socket-recv served 3 (message-type wait-all peek)))
     (test-equal #u8(3 4 5) (socket-recv served 3 (message-type wait-all)))
     (test-equal (all-values (socket-local-address client))
                 (all-values (socket-remote-address served)))
     (socket-shutdown client *shut-wr*)
     (test-equal #u8() (socket-recv served 1))))
  (with-connection
   (lambda (client served)
     (let* ((bytes (make-bytevector 9000000 7))
            (sender (in-thread (cut socket-send client bytes))))
       (test-assert (equal? bytes (socket-recv served 9000000 *msg-waitall*)))
       (test-equal 9000000 (thread-join! sender))))))

(test-group "ports"
  (with-connection
   (lambda (client served)
     (let ((echo (in-thread (lambda ()
                              (write (read-line (socket-input-port served))
                                     (socket-output-port served))
                              (socket-close served)))))
       (write-string "Zoë\r\n" (socket-output-port client))
       (test-equal "\"Zoë\"" (port->string (socket-input-port client)))
       (thread-join! echo))))
  (with-connection
   (lambda (client served)
     (call-with-port (socket-output-port client) (cut write-u8 1 <>))
     (call-with-port (socket-output-port client) (cut write-u8 2 <>))
     (test-equal #u8(1 2) (call-with-port (socket-input-port served)
                            (lambda (port) (socket-recv served 2 (message-type wait-all peek)))))
     (test-equal #u8(1 2) (read-bytevector 2 (socket-input-port served)))
     (write-u8 3 (socket-output-port client))
     (test-equal '(#f 3) (let ((ready? (u8-ready? (socket-input-port client))))
                           (list ready? (read-u8 (socket-input-port served)))))
     (json-write #(1) (socket-output-port served))
     (socket-send served #u8())
     (test-equal #(1) (json-read (socket-input-port client))))))

(test-group "failures"
  (let* ((server (make-server-socket "0"))
         (service (service-of server)))
    (test-equal (string-append "Address already in use: \"127.0.0.1:" service "\"")
                (failure (make-server-socket service)))
    (set-socket-timeout! server 0.01)
    (test-equal '(0.01 ETIMEDOUT) (list (socket-timeout server) (cause (socket-accept server))))
    (set-socket-timeout! server #f)
    (let ((waiter (in-thread (lambda () (failure (socket-accept server))))))
      (thread-sleep! 0.02)
      (socket-close server)
      (test-equal "the socket is closed: \"127.0.0.1:0\"" (thread-join! waiter)))
    (socket-close server))
  (with-connection
   (lambda (client served)
     (set-socket-timeout! client 0.01)
     (socket-send served (string->utf8 "half"))
     (test-equal 'ETIMEDOUT (cause (read-line (socket-input-port client))))
     (set-socket-timeout! client 60)
     (socket-send served (string->utf8 " a line\n"))
     (test-equal "half a line" (read-line (socket-input-port client)))
     (let ((reader (in-thread (lambda () (failure (read-u8 (socket-input-port served)))))))
       (thread-sleep! 0.02)
       (socket-close served)
       (test-assert (string? (thread-join! reader))))
     (test-assert (memq (cause (let forever () (socket-send client #u8(1)) (forever)))
                        '(EPIPE ECONNRESET)))))
  (test-equal "Name or service not known: \"name\""
              (failure (make-client-socket "name" "1" *af-inet* *sock-stream* *ai-numerichost*)))
  (test-equal "expected the name of a service, or a port up to 65535, got \"65536\""
              (failure (make-server-socket "65536"))))

(test-group "waits that something else disturbs"
  (with-connection
   (lambda (client served)
     (let ((reader (in-thread (cut read-line (socket-input-port served))))
           (next (json-lines-read (socket-input-port served))))
       (thread-sleep! 0.02)
       (thread-terminate! reader)
       (set-socket-timeout! served 0.1)
       (set-signal-handler! 'SIGUSR1 values)
       (let ((ticker (in-thread (lambda ()
                                  (while #t (send-signal (pid) 'SIGUSR1) (thread-sleep! 0.01))))))
         (test-equal '(ETIMEDOUT ETIMEDOUT) (list (cause (next)) (cause (socket-recv served 1))))
         (thread-terminate! ticker))
       (set-socket-timeout! served 60)
       (socket-send client (string->utf8 "[1]\n"))
       (test-equal #(1) (next))))))

(test-group "names and families"
  (test-assert (member "127.0.0.1" (host-addresses "localhost")))
  (call-with-socket (make-server-socket 0)
    (lambda (server)
      (call-with-socket (make-client-socket "localhost" (service-of server))
        (lambda (client)
          (test-equal (list "127.0.0.1" (socket-local-port server))
                      (all-values (socket-remote-address client)))))))
  (parameterize ((server-socket-host "::1"))
    ;; A container may have no IPv6.
    (when (symbol? (cause (socket-close (make-server-socket "0"))))
      (test-skip 1))
    (test-equal "::1" (with-connection (lambda (client served)
                                         (car (all-values (socket-remote-address served))))))))

(test-group "datagrams"
  (let* ((server (make-server-socket "0" *af-inet* *sock-dgram*))
         (client (make-client-socket "127.0.0.1" (service-of server) *af-inet* *sock-dgram*)))
    (socket-send client #u8(1 2 3))
    (socket-send client #u8())
    (test-equal (list #u8(1 2) "127.0.0.1" (socket-local-port client))
                (all-values (socket-recv-from server 2)))
    (test-equal #u8() (socket-recv server 9))
    (socket-send server #u8(4))
    (socket-send-to server #u8(5) "127.0.0.1" (socket-local-port client))
    (test-equal #u8(4) (socket-recv client 9))
    (test-equal #u8(5) (socket-recv client 9))
    (for-each socket-close (list client server))))

(test-end)
