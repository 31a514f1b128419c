;;; Reading the text of a file. As in .NET, it is UTF-8 unless it starts with UTF-16's byte-order
;;; mark. Bytes that are neither are an error, since a program would write them back damaged.

;; `encoding` is utf-8, little-endian or big-endian, or #f for a file that is being written.
;; `ignored` is a character to drop if it comes next: the mark, or the second half of a CR LF.
(define-record-type %file
  (%make-file port path encoding ignored)
  %file?
  (port %file-port)
  (path %file-path)
  (encoding %file-encoding)
  (ignored %file-ignored %set-file-ignored!))

(define (%open-for-reading who path)
  (let* ((port (%open-file who (%string who path) %reads-bytes))
         (encoding (case (peek-u8 port)
                     ((#xFF) 'little-endian)
                     ((#xFE) 'big-endian)
                     (else 'utf-8)))
         (file (%make-file port path encoding #\xFEFF)))
    (unless (or (eq? encoding 'utf-8) (eqv? (%read-utf-16-unit who file) #xFEFF))
      (%refuse-encoding who file))
    file))

(define (%refuse-encoding who file)
  (%raise-error who "the file is neither UTF-8 nor marked UTF-16:" (list (%file-path file))))

(define (%required-byte who file)
  (let ((byte (read-u8 (%file-port file))))
    (if (eof-object? byte) (%refuse-encoding who file) byte)))

(define (%read-utf-16-unit who file)
  (let* ((first (%required-byte who file))
         (second (%required-byte who file)))
    (if (eq? (%file-encoding file) 'big-endian)
        (+ (* first #x100) second)
        (+ (* second #x100) first))))

(define (%read-utf-16 who file)
  (let* ((unit (%read-utf-16-unit who file))
         (next (and (%high-surrogate? unit) (%read-utf-16-unit who file))))
    (cond ((and next (%low-surrogate? next)) (integer->char (%join-surrogates unit next)))
          ((or next (%low-surrogate? unit)) (%refuse-encoding who file))
          (else (integer->char unit)))))

;; Bad bytes decode to U+FFFD, which does not encode to the same bytes again.
(define (%read-utf-8-sequence who file lead)
  (let* ((size (cond ((< lead #xE0) 2) ((< lead #xF0) 3) (else 4)))
         (bytes (read-bytevector size (%file-port file)))
         (text (utf8->string bytes)))
    (if (equal? (string->utf8 text) bytes)
        (string-ref text 0)
        (%refuse-encoding who file))))

(define (%decode-character who file)
  (let ((byte (peek-u8 (%file-port file))))
    (cond ((eof-object? byte) #f)
          ((not (eq? (%file-encoding file) 'utf-8)) (%read-utf-16 who file))
          ((< byte #x80) (integer->char (read-u8 (%file-port file))))
          (else (%read-utf-8-sequence who file byte)))))

;; #f at the end of the file.
(define (%next-character who file)
  (let ((character (%decode-character who file))
        (ignored (%file-ignored file)))
    (%set-file-ignored! file #f)
    (if (and ignored (eq? character ignored))
        (%decode-character who file)
        character)))

;; A line ends with LF, CR or both. Null at the end of the file.
(define (%next-line who file)
  (let loop ((reversed '()))
    (let ((character (%next-character who file)))
      (when (eq? character #\return)
        (%set-file-ignored! file #\newline))
      (cond ((not (memq character '(#f #\newline #\return))) (loop (cons character reversed)))
            ((or character (pair? reversed)) (list->string (reverse reversed)))
            (else '())))))
