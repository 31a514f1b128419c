;;; Folders, and the names in them.

;;> (create-directory path [permissions]) Makes a folder, which must not exist.
(define create-directory
  (%lambda/default (path (permissions #o775))
    (%expect-permissions permissions)
    (%make-folder (%who) path permissions)))

;;> (create-fifo path [permissions]) Makes a named pipe.
(define create-fifo
  (%lambda/default (path (permissions #o664))
    (%expect-permissions permissions)
    (%make-fifo (%who) path permissions)))

;;> Gives a file a further name.
(define (create-hard-link path new-path)
  (%make-link (%who) path new-path #f))

;;> Makes a symbolic link to the target.
(define (create-symlink target new-path)
  (%make-link (%who) target new-path #t))

;;> The target of a symbolic link.
(define (read-symlink path)
  (%read-link (%who) path))

;;> Moves a file within its volume, and replaces any that has the new name.
(define (rename-file path new-path)
  (%rename-file (%who) path new-path))

;;> Removes an empty folder.
(define (delete-directory path)
  (%remove-folder (%who) path))

;;> The absolute path of an existing file, without links, `.` or `..`.
(define (real-path path)
  (%real-path (%who) path))

(define (%visible-entries who path hidden-too?)
  (%filter (name (%folder-entries who path)) (or hidden-too? (not (string-prefix? "." name)))))

;;> (directory-files path [dot-files?]) The names in a folder, sorted. Those that start with a dot
;;>   come only if asked for, and `.` and `..` never.
(define directory-files
  (%lambda/default (path (dot-files? #f))
    (%visible-entries (%who) path dot-files?)))

(define-record-type %directory
  (%make-directory names)
  %directory?
  ;; Those that have not been read, or #f once it is closed.
  (names %directory-names %set-directory-names!))

;;> (open-directory path [dot-files?]) An object from which `read-directory` takes the names that
;;>   `directory-files` gives.
(define open-directory
  (%lambda/default (path (dot-files? #f))
    (%make-directory (%visible-entries (%who) path dot-files?))))

;;> The next name, or an end-of-file object.
(define (read-directory directory)
  (let ((names (and (%directory? directory) (%directory-names directory))))
    (%expect names "an open directory" directory)
    (cond ((null? names) (eof-object))
          (else (%set-directory-names! directory (cdr names))
                (car names)))))

;;> Ends the use of what `open-directory` gave.
(define (close-directory directory)
  (%expect (%directory? directory) "a directory" directory)
  (%set-directory-names! directory #f))

;;> (make-directory-files-generator path [dot-files?]) A generator of the names that
;;>   `directory-files` gives.
(define make-directory-files-generator
  (%lambda/default (path (dot-files? #f))
    (let ((directory (%make-directory (%visible-entries (%who) path dot-files?))))
      (lambda () (read-directory directory)))))
