;;; Reading characters and bytes.

;; A procedure that passes its arguments to a primitive, the last being an optional input port.
(define-syntax %reader
  (syntax-rules ()
    ((_ primitive required ...)
     (%lambda/default (required ... (port (current-input-port)))
       (primitive required ... port)))))

(define read-char (%reader %read-char))
(define peek-char (%reader %peek-char))
(define read-line (%reader %read-line))
(define read-string (%reader %read-string count))
(define char-ready? (%reader %char-ready?))
(define read-u8 (%reader %read-u8))
(define peek-u8 (%reader %peek-u8))
(define u8-ready? (%reader %u8-ready?))

(define read-bytevector
  (%lambda/default (count (port (current-input-port)))
    (%read-bytevector (%who) count port)))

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
