;;; Prints the lines that match a regular expression, in all files below a folder. It searches the
;;; files on all cores, and ends with 0 if it found any, 1 if not, and 2 after an error.
;;;
;;;   lispc search.lisp && ./search --ignore-case 'todo|fixme' src

(define arguments
  (parse-arguments
   '("search" "Prints the lines that match a pattern, in all files below a folder."
     (flag ignore-case #\i "Let upper and lower case match")
     (flag hidden "Also search what has a name that starts with a dot")
     (operand pattern "A regular expression in Perl's notation")
     (operand folder (default ".") "Where to search"))))

(define (describe problem)
  (string-join (cons (error-object-message problem)
                     (map (cut format "~s" <>) (error-object-irritants problem)))))

(define pattern
  (guard (problem ((error-object? problem) (usage-error arguments (describe problem))))
    (pcre->regexp (string-append (if (argument-ref arguments 'ignore-case) "(?i)" "")
                                 (argument-ref arguments 'pattern)))))

(define failed? #f)

(define (complain problem)
  (format (current-error-port) "search: ~a~%" (describe problem))
  (set! failed? #t))

(define (files-to-search folder)
  (let ((paths '()))
    (walk-directory folder
                    (lambda (path info)
                      (cond ((and (string-prefix? "." (path-name path))
                                  (not (argument-ref arguments 'hidden)))
                             'skip)
                            ((file-info-regular? info) (set! paths (cons path paths)))))
                    complain)
    (reverse paths)))

;; A file with a null character is taken for binary, and has no lines to show.
(define (matching-lines path port)
  (let loop ((number 1) (found '()))
    (let ((line (read-line port)))
      (cond ((eof-object? line) (reverse found))
            ((string-index line #\null) '())
            ((regexp-search pattern line)
             (loop (+ number 1) (cons (format "~a:~a:~a" path number line) found)))
            (else (loop (+ number 1) found))))))

;; One file that cannot be read must not end the search, so its error is its result.
(define (search-file path)
  (guard (problem ((error-object? problem) problem))
    (call-with-input-file path (cut matching-lines path <>))))

;; Only this thread prints, so the lines come in the order of the files.
(let ((results (parallel-map search-file (files-to-search (argument-ref arguments 'folder)))))
  (for-each (lambda (result) (if (list? result) (for-each print result) (complain result))) results)
  (exit (cond (failed? 2) ((any pair? results) 0) (else 1))))
