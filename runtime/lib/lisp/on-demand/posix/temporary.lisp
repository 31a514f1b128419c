;;; Files with fresh names.

(define (%temporary-folder)
  (let ((folder (get-environment-variable "TMPDIR")))
    (if (and folder (not (string=? folder ""))) folder "/tmp")))

;;> (temp-file-prefix) A parameter with the start of each temporary name. At first it is `TMPDIR`,
;;>   or else `/tmp`, then a slash and the number of the process.
(define temp-file-prefix
  (make-parameter (string-append (%temporary-folder) "/" (number->string (pid)))
                  (lambda (prefix) (%expect-string prefix) prefix)))

(define %most-temporary-names 1000)

;; The clock makes each name differ from the last. Only `make` can tell that it is free.
(define (%try-fresh-names who make prefix)
  (let retry ((tries 1))
    (let* ((path (string-append prefix "." (number->string (current-jiffy) 36)))
           (results (guard (problem ((%failed-with? problem 'EEXIST) '(#f)))
                      (call-with-values (lambda () (make path)) list))))
      (cond ((or (null? results) (car results)) (apply values results))
            ((< tries %most-temporary-names) (retry (+ tries 1)))
            (else (%raise-error who "found no free name that starts with" (list prefix)))))))

;;> (call-with-temporary-filename make [prefix]) Calls `make` with new paths, until it neither gives
;;>   `#f` nor finds that the file exists. Gives its values.
(define call-with-temporary-filename
  (%lambda/default (make (prefix (temp-file-prefix)))
    (%expect-procedure make)
    (%expect-string prefix)
    (%try-fresh-names (%who) make prefix)))

(define (%open-new-file who path abilities permissions)
  (%open-with-flags who path abilities 0 (+ open/create open/exclusive) permissions))

;;> (create-temp-file [prefix]) Makes an empty file that only its owner may use, and gives its path.
(define create-temp-file
  (%lambda/default ((prefix (temp-file-prefix)))
    (%expect-string prefix)
    (%try-fresh-names (%who)
                      (lambda (path)
                        (close-port (%open-new-file (%who) path %writes-bytes #o600))
                        path)
                      prefix)))
