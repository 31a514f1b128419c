;;; Writing values, characters and bytes.

;; The numbers of PrintMode in runtime/io/Printer.h.
(define %display-mode 0)
(define %write-mode 1)
(define %write-shared-mode 2)
(define %write-simple-mode 3)

(define-syntax %printer
  (syntax-rules ()
    ((_ mode)
     (%lambda/default (value (port (current-output-port)))
       (%print (%who) value port mode)))))

;;> (display object [port]) Writes the object for people to read: strings and characters as they
;;>   are.
(define display (%printer %display-mode))
;;> (write object [port]) Writes the object so that `read` can read it back. Cycles get labels.
(define write (%printer %write-mode))
;;> (write-shared object [port]) As `write`, with labels for all shared parts.
(define write-shared (%printer %write-shared-mode))
;;> (write-simple object [port]) As `write`, without labels.
(define write-simple (%printer %write-simple-mode))

;;> Displays the items with nothing between them, then a newline.
(define (print . items)
  (%print-line (%who) items (current-output-port)))

;;> (newline [port]) Ends the line.
(define newline
  (%lambda/default ((port (current-output-port)))
    (%write-char (%who) #\newline port)))

;;> (write-char char [port]) Writes the character.
(define write-char
  (%lambda/default (character (port (current-output-port)))
    (%write-char (%who) character port)))

;;> (write-u8 byte [port]) Writes the byte.
(define write-u8
  (%lambda/default (byte (port (current-output-port)))
    (%write-u8 byte port)))

;; A procedure that writes a sequence, with an optional port and optional bounds.
(define-syntax %sequence-writer
  (syntax-rules ()
    ((_ primitive size-of)
     (case-lambda
       ((source) (primitive source (current-output-port) 0 (size-of source)))
       ((source port) (primitive source port 0 (size-of source)))
       ((source port start)
        (let ((end (size-of source)))
          (%expect-range start end end)
          (primitive source port start end)))
       ((source port start end)
        (let ((size (size-of source)))
          (%expect-range start end size)
          (primitive source port start end)))))))

;;> (write-string text [port [start [end]]]) Writes those characters.
(define write-string (%sequence-writer %write-string string-length))
;;> (write-bytevector bytevector [port [start [end]]]) Writes those bytes.
(define write-bytevector (%sequence-writer %write-bytevector bytevector-length))

;;> (flush-output-port [port]) Writes out what the port has buffered.
(define flush-output-port
  (%lambda/default ((port (current-output-port)))
    (%flush-output-port port)))
