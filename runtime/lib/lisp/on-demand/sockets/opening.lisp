;;; Making and closing sockets. runtime/posix/Endpoint.h tells how they wait.

;;> (socket? object) Whether the object is a socket.
(define-record-type %socket
  (%make-socket handle family type timeout has-input? sender)
  socket?
  (handle %socket-handle)
  (family %socket-family)
  (type %socket-type)
  (timeout %socket-timeout %note-socket-timeout!)
  ;; Whether it has had an input port, which may have read ahead.
  (has-input? %socket-has-input? %set-socket-has-input!)
  ;; For a server of datagrams, the address that the latest came from. Otherwise #f.
  (sender %socket-sender %set-socket-sender!))

(%define-expectation %expect-socket socket? "a socket")

(define (%timeout? object)
  (or (not object) (and (real? object) (>= object 0))))

(define (%set-timeout! socket seconds)
  (%note-socket-timeout! socket seconds)
  (%set-socket-timeout! (%socket-handle socket) (%timeout->jiffies 'error seconds)))

(define (%wrap-socket handle family type)
  (let ((socket (%make-socket handle family type #f #f #f)))
    (%set-timeout! socket (%default-timeout))
    socket))

;; (lispc socket) exports these two.
(define %default-timeout
  (make-parameter #f
                  (lambda (seconds)
                    (if (%timeout? seconds)
                        seconds
                        (%raise-wrong-type 'default-socket-timeout "seconds, or #f" seconds)))))

(define %server-host
  (make-parameter #f
                  (lambda (host)
                    (if (or (not host) (string? host))
                        host
                        (%raise-wrong-type 'server-socket-host "a string, or #f" host)))))

(define (%service-text who service)
  (let ((number (if (string? service) (string->number service) service)))
    (cond ((and (%index? number) (< number 65536)) (number->string number))
          ((and (string? service) (not number)) service)
          (else (%raise-wrong-type who "the name of a service, or a port up to 65535" service)))))

(define (%check-constants who . constants)
  (%for-each (constant constants)
    (unless (and (%index? constant) (< constant 65536))
      (%raise-wrong-type who "a constant of SRFI 106" constant))))

(define (%address-family address)
  (car (%describe-address address)))

;; Those of the family come first.
(define (%preferring family addresses)
  (let-values (((preferred others)
                (partition (lambda (address) (= (%address-family address) family)) addresses)))
    (append preferred others)))

;; A socket for the first address on which `start!` succeeds. If none does, the first failure
;; stands.
(define (%open-at-any who name addresses type protocol start!)
  (define (open address)
    (let* ((family (%address-family address))
           (socket (%wrap-socket (%open-socket who name family type protocol) family type)))
      (with-exception-handler
        (lambda (problem)
          (%close-socket who (%socket-handle socket))
          (raise problem))
        (lambda () (start! who (%socket-handle socket) address)))
      socket))
  (let try ((addresses addresses) (first-failure #f))
    (if (null? addresses)
        (raise first-failure)
        (guard (problem ((posix-error? problem) (try (cdr addresses) (or first-failure problem))))
          (open (car addresses))))))

(define (%socket-name host service)
  (string-append (cond ((not host) "*")
                       ((string-index host #\:) (string-append "[" host "]"))
                       (else host))
                 ":"
                 service))

;;> (make-client-socket host service [family [type [flags [protocol]]]]) A socket that is connected
;;>   to the first of the host's addresses that answers. Without a family, it tries those of IPv4
;;>   and then those of IPv6. The service is a name or a port.
(define make-client-socket
  (%lambda/defaults (host service)
      ((family #f) (type *sock-stream*) (flags *ai-v4mapped*) (protocol *ipproto-ip*))
    (%expect-string host)
    (%check-constants (%who) (or family 0) type flags protocol)
    (let* ((service (%service-text (%who) service))
           (addresses (%resolve (%who) host service (or family *af-unspec*) type flags)))
      (%open-at-any (%who) (%socket-name host service)
                    (if family addresses (%preferring *af-inet* addresses))
                    type protocol %connect-socket))))

;; The flag with which a look-up without a host gives the address that stands for all.
(define %ai-passive 1)

;;> (make-server-socket service [family [type [protocol]]]) A socket that listens on the port, or on
;;>   a free one for `"0"`. By default that is for IPv4, and with `*af-unspec*` for both families.
(define make-server-socket
  (%lambda/defaults (service) ((family #f) (type *sock-stream*) (protocol *ipproto-ip*))
    (%check-constants (%who) (or family 0) type protocol)
    (let* ((host (%server-host))
           (service (%service-text (%who) service))
           (wanted (or family (if host *af-unspec* *af-inet*)))
           (addresses (%resolve (%who) host service wanted type %ai-passive)))
      (%open-at-any (%who) (%socket-name host service)
                    (%preferring (if host *af-inet* *af-inet6*) addresses)
                    type protocol %serve-on-socket))))

;;> Waits for a client of the server, and gives a socket that is connected to it.
(define (socket-accept server)
  (%expect-socket server)
  (%wrap-socket (%accept-connection (%who) (%socket-handle server))
                (%socket-family server)
                (%socket-type server)))

;;> Ends the transfers in one direction, or in both. It first sends what the output port holds.
(define (socket-shutdown socket how)
  (%expect-socket socket)
  (%expect (memv how '(0 1 2)) "*shut-rd*, *shut-wr* or *shut-rdwr*" how)
  (%shut-down-socket (%who) (%socket-handle socket) how))

;;> Sends what the output port holds, and closes the socket with its ports. Any thread that waits on
;;>   it gets an error.
(define (socket-close socket)
  (%expect-socket socket)
  (%close-socket (%who) (%socket-handle socket)))

;;> Calls the procedure with the socket, and closes that when it returns.
(define (call-with-socket socket procedure)
  (%expect-socket socket)
  (%expect-procedure procedure)
  (call-with-values (lambda () (procedure socket))
    (lambda results
      (%close-socket (%who) (%socket-handle socket))
      (apply values results))))
