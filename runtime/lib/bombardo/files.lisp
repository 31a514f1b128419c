;;; Whole files and open files, after .NET's File.

;; The numbers of WriteMode in runtime/io/Port.h.
(define %replacing 0)
(define %appending 1)
(define %overwriting 2)

(define (%open-for-writing who path mode)
  (%open-file-in-mode who (%string who path) %writes-text mode))

;;; Whole files

;;> (fsReadText path) The whole file, as a string. It must be UTF-8, or UTF-16 with a byte-order
;;>   mark.
(define-lenient (fsReadText path)
  (let ((file (%open-for-reading (%who) path))
        (text (open-output-string)))
    (do ((character (%next-character (%who) file) (%next-character (%who) file)))
        ((not character))
      (write-char character text))
    (%close-port (%who) (%file-port file))
    (get-output-string text)))

;;> (fsReadLines path) The list of the file's lines, without their line ends.
(define-lenient (fsReadLines path)
  (let ((file (%open-for-reading (%who) path)))
    (do ((line (%next-line (%who) file) (%next-line (%who) file))
         (reversed '() (cons line reversed)))
        ((null? line)
         (%close-port (%who) (%file-port file))
         (reverse reversed)))))

;; The text is complete before the file is opened, so a bad argument leaves the file as it was.
(define (%write-file who path mode text)
  (let ((port (%open-for-writing who path mode)))
    (%print who text port %display-mode)
    (%close-port who port)
    '()))

(define (%lines->text who lines)
  (%string-append-list (%map (line (%list who lines)) (string-append (%text line) "\n"))))

;;> (fsWriteText path string) Creates or replaces the file, with the string as its text.
(define-lenient (fsWriteText path text)
  (%write-file (%who) path %replacing (%string (%who) text)))

;;> (fsAppendText path string) Adds the string to the end of the file, which is created if need be.
(define-lenient (fsAppendText path text)
  (%write-file (%who) path %appending (%string (%who) text)))

;; The list is required. A missing one would be null, which is the empty list, and would empty the
;; file.
;;> (fsWriteLines path list) Creates or replaces the file, with a line for each element as `print`
;;>   shows it.
(define (fsWriteLines path lines . ignored)
  (%write-file (%who) path %replacing (%lines->text (%who) lines)))

;;> (fsAppendLines path list) Adds a line for each element, as `print` shows it, to the end of the
;;>   file, which is created if need be.
(define-lenient (fsAppendLines path lines)
  (%write-file (%who) path %appending (%lines->text (%who) lines)))

;;; Open files

;; Programs also write these words as .NET does, with a capital.
(define (%option word)
  (if (symbol? word)
      (string->symbol (string-downcase (symbol->string word)))
      word))

(define (%write-mode who mode)
  (case (%option mode)
    ((() create) %replacing)
    ((append) %appending)
    ((open) %overwriting)
    (else (%raise-wrong-type who "the mode open, create or append" mode))))

;;> (fsOpen path [access [mode]]) An open file, whose access is the symbol `read` (the default) or
;;>   `write`. For writing, the mode is `create` (the default), `append`, or `open` to overwrite an
;;>   existing file from its start.
(define-lenient (fsOpen path access mode)
  (case (%option access)
    ((() read)
     (%expect (memq (%option mode) '(() open)) "the mode open for reading" mode)
     (%open-for-reading (%who) path))
    ((write) (%make-file (%open-for-writing (%who) path (%write-mode (%who) mode)) path #f #f))
    (else (%raise-wrong-type (%who) "the access read or write" access))))

(define (%any-file who value)
  (if (%file? value) value (%raise-wrong-type who "a file from fsOpen" value)))

(define (%file-open-for who value reading?)
  (let ((port (%file-port (%any-file who value))))
    (if (and (%port-open? port) (eq? (input-port? port) reading?))
        value
        (%raise-error who
                      (if reading? "not open for reading:" "not open for writing:")
                      (list (%file-path value))))))

;;> (fsRead file) The next character of the open file, or -1 at its end.
(define-lenient (fsRead file)
  (let ((character (%next-character (%who) (%file-open-for (%who) file #t))))
    (if character (%character->number character) -1)))

;;> (fsReadline file) The next line of the open file, without its line end, or `null` at the end.
(define-lenient (fsReadline file)
  (%next-line (%who) (%file-open-for (%who) file #t)))

;;> (fsWrite file value ...) Writes the values to the open file as `print` shows them, with no line
;;>   end.
(define (fsWrite file . items)
  (let ((port (%file-port (%file-open-for (%who) file #f))))
    (%print (%who) (apply string-append (map %text items)) port %display-mode)
    '()))

;;> (fsFlush file) Writes out what is pending for a file that is open for writing.
(define-lenient (fsFlush file)
  (flush-output-port (%file-port (%file-open-for (%who) file #f)))
  '())

;;> (fsClose file) Writes out what is pending, and closes the file.
(define-lenient (fsClose file)
  (%close-port (%who) (%file-port (%any-file (%who) file)))
  '())
