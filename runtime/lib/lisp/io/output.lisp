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

(define display (%printer %display-mode))
(define write (%printer %write-mode))
(define write-shared (%printer %write-shared-mode))
(define write-simple (%printer %write-simple-mode))

(define (print . items)
  (%print-line (%who) items (current-output-port)))

(define newline
  (%lambda/default ((port (current-output-port)))
    (%write-char (%who) #\newline port)))

(define write-char
  (%lambda/default (character (port (current-output-port)))
    (%write-char (%who) character port)))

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

(define write-string (%sequence-writer %write-string string-length))
(define write-bytevector (%sequence-writer %write-bytevector bytevector-length))

(define flush-output-port
  (%lambda/default ((port (current-output-port)))
    (%flush-output-port port)))
