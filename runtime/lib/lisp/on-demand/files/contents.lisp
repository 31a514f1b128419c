;;; Reading and writing a file as a whole.

;; More than any port holds.
(define %everything (expt 2 59))

(define (%rest-of-bytes who port)
  (let ((bytes (%read-bytevector who %everything port)))
    (if (eof-object? bytes) (bytevector) bytes)))

;;> All the text that is left in the port.
(define (port->string port)
  (%expect (and (input-port? port) (textual-port? port)) "a textual input port" port)
  (let ((text (%read-string %everything port)))
    (if (eof-object? text) (string) text)))

;;> All the bytes that are left in the port.
(define (port->bytevector port)
  (%rest-of-bytes (%who) port))

;;> All the text of the file.
(define (file->string path)
  (%call-then-close (%who) (%open-file (%who) path %reads-text) port->string))

;;> All the bytes of the file.
(define (file->bytevector path)
  (%call-then-close (%who) (%open-file (%who) path %reads-bytes) port->bytevector))

;;; Replacing a file

;; The file at the end of any symbolic links, which need not exist. So the links stay. #f if one of
;; them stands for an open descriptor, as /dev/stdout does.
(define (%final-target who path)
  (let follow ((path (path-join (%current-folder who) path)) (links-left 40))
    (let ((info (%info-if-there who path)))
      (cond ((not (and info (file-info-symlink? info))) path)
            ((string-prefix? "/proc/" (%real-path who (path-directory path))) #f)
            ((= links-left 0) (%real-path who path))
            (else (follow (path-join (path-directory path) (%read-link who path))
                          (- links-left 1)))))))

;; Only a privileged process can give a file away, but others may be able to keep its group.
(define (%copy-properties! who info path)
  (define (try-owner user)
    (guard (problem ((%failed-with? problem 'EPERM 'EINVAL) #f))
      (%set-file-owner who path user (file-info:gid info))))
  (or (try-owner (file-info:uid info)) (try-owner owner/unchanged))
  (%set-file-mode who path (bitwise-and (file-info:mode info) #o7777)))

;; The draft lies beside the target, since only a move within one volume is a single step. It is
;; private until it gets the old file's permissions.
(define (%open-draft who target permissions)
  (%try-fresh-names who
                    (lambda (path)
                      (values path
                              (%open-new-file who path (+ %writes-text %writes-bytes) permissions)))
                    (path-join (path-directory target) (format ".draft-~a" (pid)))))

(define (%replace-regular-file who path target procedure new-permissions)
  (let*-values (((old) (%info-if-there who target))
                ((draft port)
                 (%on-behalf-of who path
                                (cut %open-draft who target (if old #o600 new-permissions)))))
    (define (publish . results)
      (%on-behalf-of who path
                     (lambda ()
                       (%close-port who port)
                       (%synchronize-file who draft)
                       (when old
                         (%copy-properties! who old draft))
                       (%rename-file who draft target)))
      (apply values results))
    (define (discard)
      (%delete-tree who draft)
      (guard (problem ((posix-error? problem) #f))
        (%close-port who port)))
    (%call-with-clean-up (lambda () (call-with-values (lambda () (procedure port)) publish))
                         discard)))

;; A device, a pipe or an open descriptor cannot be replaced, so the output is added to it.
(define (%replace-file who path procedure new-permissions)
  (let ((target (and (not (memq (%file-kind who path) '(directory other)))
                     (%final-target who path))))
    (if target
        (%replace-regular-file who path target procedure new-permissions)
        (%call-then-close who
                          (%open-with-flags who path (+ %writes-text %writes-bytes) 0 open/append 0)
                          procedure))))

;;> Calls the procedure with a port for text and bytes. Only when it returns does the output replace
;;>   the file, in one step, with the old file's permissions. If it fails, nothing changes.
(define (call-with-replaced-file path procedure)
  (%expect-string path)
  (%expect-procedure procedure)
  (%replace-file (%who) path procedure #o666))

;;> Replaces the second file by a copy of the first, as `call-with-replaced-file` does.
(define (copy-file path new-path)
  (%expect-string path new-path)
  (%call-then-close
   (%who)
   (%open-file (%who) path %reads-bytes)
   (lambda (input)
     (%replace-file (%who) new-path
                    (lambda (output)
                      (do ((block (read-bytevector 65536 input) (read-bytevector 65536 input)))
                          ((eof-object? block))
                        (write-bytevector block output)))
                    (bitwise-and (file-info:mode (file-info input)) #o777)))))
