;;; [Sockets](../sockets.md) for TCP and UDP. [`(lispc socket)`](lispc-socket.md) adds time-outs and
;;; addresses. Each failure raises a `posix-error?`.

(define-library (srfi 106)
  (import (lispc system) (srfi 170))
  (export *af-inet* *af-inet6* *af-unspec* *ai-addrconfig* *ai-all* *ai-canonname* *ai-numerichost*
          *ai-v4mapped* *ipproto-ip* *ipproto-tcp* *ipproto-udp* *msg-oob* *msg-peek* *msg-waitall*
          *shut-rd* *shut-rdwr* *shut-wr* *sock-dgram* *sock-stream* address-family address-info
          call-with-socket ip-protocol make-client-socket make-server-socket message-type
          shutdown-method socket-accept socket-close socket-domain socket-input-port
          socket-merge-flags socket-output-port socket-purge-flags socket-recv socket-send
          socket-shutdown socket?)
  (include "sockets/flags.lisp" "sockets/opening.lisp" "sockets/transfers.lisp"))
