;;; Time-outs and addresses for the [sockets](../sockets.md) of [SRFI 106](srfi-106.md).

(define-library (lispc socket)
  (import (lispc system) (srfi 106))
  (export default-socket-timeout host-addresses server-socket-host set-socket-timeout!
          socket-local-address socket-local-port socket-recv-from socket-remote-address
          socket-send-to socket-timeout)
  (include "sockets/additions.lisp"))
