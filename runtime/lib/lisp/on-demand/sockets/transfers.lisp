;;; Sending and receiving.

(%define-expectation %expect-bytevector bytevector? "a bytevector")

;;> A port that reads from the socket, as bytes or as text. It stays the same one until it is
;;>   closed, which leaves the socket open.
(define (socket-input-port socket)
  (%expect-socket socket)
  (%set-socket-has-input! socket #t)
  (%socket-port (%socket-handle socket) #t))

;;> A port that writes to the socket, as bytes or as text. It holds its bytes until it is flushed,
;;>   or the socket waits for input.
(define (socket-output-port socket)
  (%expect-socket socket)
  (%socket-port (%socket-handle socket) #f))

;;> (socket-send socket bytevector [flags]) Sends all of the bytes, and gives their count. A server
;;>   of datagrams answers the latest sender.
(define socket-send
  (%lambda/default (socket bytes (flags 0))
    (%expect-socket socket)
    (%expect-bytevector bytes)
    (%check-constants (%who) flags)
    (%socket-send (%who) (%socket-handle socket) bytes flags (%socket-sender socket))
    (bytevector-length bytes)))

(define (%receive-message who socket size flags)
  (let ((message (%socket-receive who (%socket-handle socket) size flags)))
    (%set-socket-sender! socket (cdr message))
    message))

;; Bytes that the input port has read ahead come first. The port also gathers those for
;; *msg-waitall*, so that a time-out loses none.
(define (%receive-from-stream who socket size flags)
  (let* ((gathers? (any-bit-set? flags *msg-waitall*))
         (port (and (not (any-bit-set? flags *msg-oob*))
                    (or gathers? (%socket-has-input? socket))
                    (socket-input-port socket))))
    (when (and port gathers?)
      (%await-bytes who size port))
    (let ((ahead (if port (%unread-bytes port size) (bytevector))))
      (cond ((and (= (bytevector-length ahead) 0) (> size 0))
             (car (%socket-receive who (%socket-handle socket) size flags)))
            ((or (= size 0) (any-bit-set? flags *msg-peek*)) ahead)
            (else (%read-bytevector who (bytevector-length ahead) port))))))

;;> (socket-recv socket size [flags]) Waits for bytes, and gives at most that many. None means that
;;>   the peer has ended its stream.
(define socket-recv
  (%lambda/default (socket size (flags 0))
    (%expect-socket socket)
    (%expect-index size)
    (%check-constants (%who) flags)
    (if (= (%socket-type socket) *sock-stream*)
        (%receive-from-stream (%who) socket size flags)
        (car (%receive-message (%who) socket size flags)))))
