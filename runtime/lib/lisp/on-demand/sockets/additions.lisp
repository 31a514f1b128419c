;;; Time-outs and addresses.

;;> (default-socket-timeout) A parameter: the time-out of each new socket, also while it connects.
;;>   At first it is `#f`.
(define default-socket-timeout %default-timeout)

;;> (server-socket-host) A parameter: the host on whose address a new server listens, such as
;;>   `"127.0.0.1"`. At first it is `#f`, for all addresses of the machine.
(define server-socket-host %server-host)

;;> The seconds that one wait of the socket or its ports may last, or `#f` for no limit.
(define (socket-timeout socket)
  (%expect-socket socket)
  (%socket-timeout socket))

;;> Sets the seconds, or `#f`. A wait that lasts longer raises an error whose `posix-error-name` is
;;>   `ETIMEDOUT`.
(define (set-socket-timeout! socket seconds)
  (%expect-socket socket)
  (%expect (%timeout? seconds) "seconds, or #f" seconds)
  (%set-timeout! socket seconds))

(define (%host-and-port address)
  (apply values (cdr (%describe-address address))))

;;> Two values: the address of this end, as a string, and its port.
(define (socket-local-address socket)
  (%expect-socket socket)
  (%host-and-port (%socket-address (%who) (%socket-handle socket) #f)))

;;> Two values: the address of the other end, as a string, and its port.
(define (socket-remote-address socket)
  (%expect-socket socket)
  (%host-and-port (%socket-address (%who) (%socket-handle socket) #t)))

;;> The port of this end, as when the system has chosen it.
(define (socket-local-port socket)
  (%expect-socket socket)
  (last (%describe-address (%socket-address (%who) (%socket-handle socket) #f))))

;;> A list of the host's addresses, as strings.
(define (host-addresses host)
  (%expect-string host)
  (delete-duplicates (%map (address (%resolve (%who) host "0" *af-unspec* *sock-stream* 0))
                       (cadr (%describe-address address)))))

(define (%datagram-socket? object)
  (and (socket? object) (= (%socket-type object) *sock-dgram*)))

(%define-expectation %expect-datagram-socket %datagram-socket? "a socket for datagrams")

;;> Sends one datagram to that host and service.
(define (socket-send-to socket bytevector host service)
  (%expect-datagram-socket socket)
  (%expect-bytevector bytevector)
  (%expect-string host)
  (let ((addresses (%resolve (%who) host (%service-text (%who) service) (%socket-family socket)
                             *sock-dgram* *ai-v4mapped*)))
    (%socket-send (%who) (%socket-handle socket) bytevector 0 (car addresses))))

;;> Waits for a datagram. Gives three values: at most `size` of its bytes, and the address and port
;;>   of its sender.
(define (socket-recv-from socket size)
  (%expect-datagram-socket socket)
  (%expect-index size)
  (let ((message (%receive-message (%who) socket size 0)))
    (apply values
           (car message)
           (if (cdr message) (cdr (%describe-address (cdr message))) '(#f #f)))))
