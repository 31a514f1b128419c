;;; Folders with all that is in them.

;;> Whether the path leads to a folder.
(define (file-directory? path)
  (eq? (%file-kind (%who) path) 'directory))

;;> Whether the path leads to an ordinary file.
(define (file-regular? path)
  (eq? (%file-kind (%who) path) 'regular))

;; The thunk's value, or #f once the handler has had an error of the file system.
(define (%unless-refused thunk on-error)
  (if on-error
      (guard (problem ((posix-error? problem) (on-error problem) #f))
        (thunk))
      (thunk)))

;; #f for a file that has gone since its folder was read.
(define (%info-if-there who path)
  (guard (problem ((%failed-with? problem 'ENOENT) #f))
    (%make-file-info (%file-status who path #f))))

(define (%walk who folder visit on-error)
  (%for-each (name (or (%unless-refused (lambda () (%folder-entries who folder)) on-error) '()))
    (let* ((path (path-join folder name))
           (info (%unless-refused (lambda () (%info-if-there who path)) on-error)))
      (when (and info (not (eq? (visit path info) 'skip)) (file-info-directory? info))
        (%walk who path visit on-error)))))

;;> (walk-directory folder visit [on-error]) Calls `(visit path info)` for all below the folder, in
;;>   the order of the names. It enters each folder after its visit, unless that gives `skip`, and
;;>   follows no links. With `on-error`, that gets the error for what cannot be read, and the walk
;;>   goes on.
(define walk-directory
  (%lambda/default (folder visit (on-error #f))
    (%expect-string folder)
    (%expect-procedure visit)
    (%expect (or (not on-error) (procedure? on-error)) "a procedure" on-error)
    (%walk (%who) folder visit on-error)))

;;> (find-files folder [keep?]) The paths of the ordinary files below the folder, or of those that
;;>   pass.
(define find-files
  (%lambda/default (folder (keep? values))
    (%expect-string folder)
    (%expect-procedure keep?)
    (let ((found '()))
      (%walk (%who) folder
             (lambda (path info)
               (when (and (file-info-regular? info) (keep? path))
                 (set! found (cons path found))))
             #f)
      (reverse found))))

;;> Makes the folder and those above it, as far as they are missing.
(define (create-directories path)
  (%expect-string path)
  (let create ((path path))
    (let ((above (path-directory path)))
      (unless (or (string=? above path) (%file-kind (%who) above))
        (create above))
      (%ensure-folder (%who) path))))

(define (%delete-tree who path)
  (let ((info (%info-if-there who path)))
    (cond ((not info) (%unspecified))
          ((file-info-directory? info)
           (%for-each (name (%folder-entries who path))
             (%delete-tree who (path-join path name)))
           (%remove-folder who path))
          (else (delete-file path)))))

;;> Removes a file, or a folder with all in it, if it is there. It follows no links, and refuses the
;;>   root and a path that ends in `.` or `..`.
(define (delete-tree path)
  (%expect-string path)
  (%expect (not (member (path-name path) '("/" "." ".." ""))) "a path that ends in a name" path)
  (%delete-tree (%who) (%without-final-slashes path)))

;; Calls `clean-up` once control has left the thunk. An error that nothing can catch ends the
;; program without leaving it, so that case has a handler.
(define (%call-with-clean-up thunk clean-up)
  (dynamic-wind
    (lambda () #f)
    (lambda ()
      (if (null? (%handlers))
          (with-exception-handler (lambda (problem) (clean-up) (raise problem)) thunk)
          (thunk)))
    clean-up))

;;> Calls the procedure with the path of a new, private folder, and then removes that with all in
;;>   it.
(define (call-with-temporary-directory procedure)
  (%expect-procedure procedure)
  (let ((folder (%try-fresh-names (%who)
                                  (lambda (path) (%make-folder (%who) path #o700) path)
                                  (absolute-path (temp-file-prefix)))))
    (%call-with-clean-up (lambda () (procedure folder))
                         (lambda () (%delete-tree (%who) folder)))))
