;;; Reading characters and bytes.

;; A procedure that passes its arguments to a primitive, the last being an optional input port.
(define-syntax %reader
  (syntax-rules ()
    ((_ primitive required ...)
     (%lambda/default (required ... (port (current-input-port)))
       (primitive required ... port)))))

;;> (read-char [port]) The next character, or an end-of-file object.
(define read-char (%reader %read-char))
;;> (peek-char [port]) The next character, which stays in the port.
(define peek-char (%reader %peek-char))
;;> (read-line [port]) The next line without its end, or an end-of-file object.
(define read-line (%reader %read-line))
;;> (read-string count [port]) At most that many of the next characters.
(define read-string (%reader %read-string count))
;;> (char-ready? [port]) Whether `read-char` would not have to wait.
(define char-ready? (%reader %char-ready?))
;;> (read-u8 [port]) The next byte, or an end-of-file object.
(define read-u8 (%reader %read-u8))
;;> (peek-u8 [port]) The next byte, which stays in the port.
(define peek-u8 (%reader %peek-u8))
;;> (u8-ready? [port]) Whether `read-u8` would not have to wait.
(define u8-ready? (%reader %u8-ready?))

;;> (read-bytevector count [port]) At most that many of the next bytes.
(define read-bytevector
  (%lambda/default (count (port (current-input-port)))
    (%read-bytevector (%who) count port)))

;;> (read-bytevector! bytevector [port [start [end]]]) Reads into that part, and gives the count of
;;>   bytes.
(define read-bytevector!
  (case-lambda
    ((target) (read-bytevector! target (current-input-port)))
    ((target port) (read-bytevector! target port 0))
    ((target port start) (read-bytevector! target port start (bytevector-length target)))
    ((target port start end)
     (let ((size (bytevector-length target)))
       (%expect-range start end size)
       (let ((bytes (%read-bytevector (%who) (%fx- end start) port)))
         (if (eof-object? bytes)
             bytes
             (let ((count (bytevector-length bytes)))
               (%bytevector-copy! target start bytes 0 count)
               count)))))))
