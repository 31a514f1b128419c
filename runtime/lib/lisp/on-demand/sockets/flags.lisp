;;; The constants of sockets, with the numbers that Linux gives them.

;;> `*af-unspec*`: The family that stands for both of the others.
(define *af-unspec* 0)
;;> `*af-inet*`: The family of IPv4.
(define *af-inet* 2)
;;> `*af-inet6*`: The family of IPv6.
(define *af-inet6* 10)

;;> `*sock-stream*`: The type for a stream of bytes, as with TCP.
(define *sock-stream* 1)
;;> `*sock-dgram*`: The type for single messages, as with UDP.
(define *sock-dgram* 2)

;;> `*ai-canonname*`: A flag for a look-up: also find the host's own name.
(define *ai-canonname* 2)
;;> `*ai-numerichost*`: A flag for a look-up: the host is an address.
(define *ai-numerichost* 4)
;;> `*ai-v4mapped*`: A flag for a look-up: give IPv4 in the form of IPv6 if there is none of that.
(define *ai-v4mapped* 8)
;;> `*ai-all*`: A flag for a look-up: with `*ai-v4mapped*`, give both.
(define *ai-all* 16)
;;> `*ai-addrconfig*`: A flag for a look-up: give only the families that this machine has.
(define *ai-addrconfig* 32)

;;> `*ipproto-ip*`: The protocol that goes with the type.
(define *ipproto-ip* 0)
;;> `*ipproto-tcp*`: The protocol TCP.
(define *ipproto-tcp* 6)
;;> `*ipproto-udp*`: The protocol UDP.
(define *ipproto-udp* 17)

;;> `*msg-oob*`: A flag for a transfer: urgent data.
(define *msg-oob* 1)
;;> `*msg-peek*`: A flag for `socket-recv`: the bytes stay, to be received again.
(define *msg-peek* 2)
;;> `*msg-waitall*`: A flag for `socket-recv`: wait for all of the bytes, or for the end.
(define *msg-waitall* 256)

;;> `*shut-rd*`: For `socket-shutdown`: receive no more.
(define *shut-rd* 0)
;;> `*shut-wr*`: For `socket-shutdown`: send no more.
(define *shut-wr* 1)
;;> `*shut-rdwr*`: For `socket-shutdown`: do neither any more.
(define *shut-rdwr* 2)

;;> (socket-merge-flags flags ...) The flags of all together.
(define (socket-merge-flags . flags)
  (%fold (flag flags) (merged 0)
    (%expect-index flag)
    (bitwise-ior merged flag)))

;;> The base without those flags.
(define (socket-purge-flags base . flags)
  (%expect-index base)
  (%fold (flag flags) (rest base)
    (%expect-index flag)
    (bitwise-and rest (bitwise-not flag))))

;; The constants of the names, merged. The table has a pair of each name and its constant.
(define (%named-flags who names table)
  (%fold (name names) (merged 0)
    (let ((entry (assq name table)))
      (unless entry
        (%raise-wrong-type who (format "one of ~a" (map car table)) name))
      (bitwise-ior merged (cdr entry)))))

(define-syntax %flags
  (syntax-rules ()
    ((_ who names (name constant) ...)
     (%named-flags 'who 'names (list (cons 'name constant) ...)))))

;;> (address-family name) The constant for `inet`, `inet6` or `unspec`.
(define-syntax address-family
  (syntax-rules ()
    ((_ name)
     (%flags address-family (name) (inet *af-inet*) (inet6 *af-inet6*) (unspec *af-unspec*)))))

;;> (address-info name ...) The flags for `canoname`, `numerichost`, `v4mapped`, `all` and
;;>   `addrconfig`.
(define-syntax address-info
  (syntax-rules ()
    ((_ . names)
     (%flags address-info names (canoname *ai-canonname*) (numerichost *ai-numerichost*)
             (v4mapped *ai-v4mapped*) (all *ai-all*) (addrconfig *ai-addrconfig*)))))

;;> (socket-domain name) The constant for `stream` or `datagram`.
(define-syntax socket-domain
  (syntax-rules ()
    ((_ name) (%flags socket-domain (name) (stream *sock-stream*) (datagram *sock-dgram*)))))

;;> (ip-protocol name) The constant for `ip`, `tcp` or `udp`.
(define-syntax ip-protocol
  (syntax-rules ()
    ((_ name)
     (%flags ip-protocol (name) (ip *ipproto-ip*) (tcp *ipproto-tcp*) (udp *ipproto-udp*)))))

;;> (message-type name ...) The flags for `none`, `peek`, `oob` and `wait-all`.
(define-syntax message-type
  (syntax-rules ()
    ((_ . names)
     (%flags message-type names (none 0) (peek *msg-peek*) (oob *msg-oob*)
             (wait-all *msg-waitall*)))))

;; The three constants are no bits, but each is one less than the bits of its directions.
;;> (shutdown-method name ...) The constant for `read`, `write` or both.
(define-syntax shutdown-method
  (syntax-rules ()
    ((_ name . names) (- (%flags shutdown-method (name . names) (read 1) (write 2)) 1))))
