;;; Paths as text. None of these looks at a file.

;;> Whether the path starts with a slash.
(define (path-absolute? path)
  (%expect-string path)
  (string-prefix? "/" path))

;;> (path-join path ...) The parts with one slash between them. An absolute part starts anew.
(define (path-join . parts)
  (%fold (part parts) (path "")
    (%expect-string part)
    (cond ((or (string=? path "") (path-absolute? part)) part)
          ((or (string-suffix? "/" path) (string=? part "")) (string-append path part))
          (else (string-append path "/" part)))))

;; The root keeps its slash.
(define (%without-final-slashes path)
  (let ((trimmed (string-trim-right path #\/)))
    (if (and (string=? trimmed "") (path-absolute? path)) "/" trimmed)))

;;> The last part of the path: `"b.txt"` for `"a/b.txt"`.
(define (path-name path)
  (%expect-string path)
  (let* ((trimmed (%without-final-slashes path))
         (slash (string-index-right trimmed #\/)))
    (if (and slash (> (string-length trimmed) 1)) (string-copy trimmed (+ slash 1)) trimmed)))

;;> All but the last part: `"a"` for `"a/b.txt"`, and `"."` for `"b.txt"`.
(define (path-directory path)
  (%expect-string path)
  (let* ((trimmed (%without-final-slashes path))
         (slash (string-index-right trimmed #\/)))
    (if slash (%without-final-slashes (substring trimmed 0 (+ slash 1))) ".")))

;;> The end of the name from its last dot, as in `".txt"`, or `""`. Leading dots do not count.
(define (path-extension path)
  (%expect-string path)
  (let* ((name (string-trim-left (path-name path) #\.))
         (dot (string-index-right name #\.)))
    (if dot (string-copy name dot) "")))

;;> The path with another extension, such as `".csv"`, or without one for `""`.
(define (path-with-extension path extension)
  (%expect-string path extension)
  (%expect (or (string=? extension "") (string-prefix? "." extension)) "a dot first" extension)
  (let* ((trimmed (%without-final-slashes path))
         (end (- (string-length trimmed) (string-length (path-extension trimmed)))))
    (string-append (substring trimmed 0 end) extension)))

(define (%normal-parts path)
  (reverse
   (%fold (part (string-split path #\/)) (parts '())
     (cond ((member part '("" ".")) parts)
           ((not (string=? part "..")) (cons part parts))
           ((and (pair? parts) (not (string=? (car parts) ".."))) (cdr parts))
           ((path-absolute? path) parts)
           (else (cons part parts))))))

(define (%relative-path-of parts)
  (if (null? parts) "." (string-join parts "/")))

;;> The path without `.`, doubled slashes and each `..` that can go. It knows nothing of links.
(define (path-normalize path)
  (%expect-string path)
  (if (path-absolute? path)
      (string-append "/" (string-join (%normal-parts path) "/"))
      (%relative-path-of (%normal-parts path))))

;;> The normal form of the path from the root, by way of the current folder if it is relative.
(define (absolute-path path)
  (%expect-string path)
  (path-normalize (if (path-absolute? path) path (path-join (%current-folder (%who)) path))))

;;> (relative-path path [folder]) The way to the path from a folder, by default the current one.
(define relative-path
  (%lambda/default (path (folder "."))
    (%expect-string path folder)
    (let skip ((parts (%normal-parts (absolute-path path)))
               (above (%normal-parts (absolute-path folder))))
      (if (and (pair? parts) (pair? above) (string=? (car parts) (car above)))
          (skip (cdr parts) (cdr above))
          (%relative-path-of (append (%map (part above) "..") parts))))))
