;;; Paths as text, after .NET's Path on Linux, and folders, after its Directory.

(define (%combine-paths left right)
  (cond ((or (string=? left "") (string-prefix? "/" right)) right)
        ((or (string=? right "") (string-suffix? "/" left)) (string-append left right))
        (else (string-append left "/" right))))

;;> (fsPathCombine part ...) The parts joined with slashes. An absolute part discards those before
;;>   it.
(define (fsPathCombine . parts)
  (%fold (part parts) (path "") (%combine-paths path (%string (%who) part))))

;; The steps of an absolute path, last first, with each . and .. resolved by the text alone.
(define (%resolved-steps path)
  (%fold (step (%split-at path '("/"))) (steps '())
    (cond ((string=? step ".") steps)
          ((string=? step "..") (if (null? steps) steps (cdr steps)))
          (else (cons step steps)))))

;;> (fsPathGetFull path) The absolute path, with `.` and `..` resolved by the text alone.
(define-lenient (fsPathGetFull path)
  (%expect (not (string=? (%string (%who) path) "")) "a path" path)
  (let* ((start (if (string-prefix? "/" path) "" (%current-folder (%who))))
         (steps (%resolved-steps (%combine-paths start path)))
         (ending (if (string-suffix? "/" path) '("") '())))
    (string-append "/" (string-join (%reverse-onto steps ending) "/"))))

(define (%file-name-start path)
  (+ (or (string-index-right path #\/) -1) 1))

;;> (fsPathGetFileName path) What follows the last slash, or the whole path if it has none.
(define-lenient (fsPathGetFileName path)
  (substring path (%file-name-start (%string (%who) path)) (string-length path)))

;;> (fsPathGetExtension path) The file name from its last dot on, such as `".txt"`. It is `""` if
;;>   the name has no dot, or ends with one.
(define-lenient (fsPathGetExtension path)
  (let* ((end (string-length (%string (%who) path)))
         (dot (string-index-right path #\. (%file-name-start path))))
    (if (and dot (< (+ dot 1) end)) (substring path dot end) "")))

;; "" for a bare name, and null for the root, which is in no folder.
(define (%folder-name path)
  (let ((folder (string-trim-right (substring path 0 (%file-name-start path)) #\/)))
    (cond ((string=? (string-trim-right path #\/) "") '())
          ((and (string=? folder "") (string-prefix? "/" path)) "/")
          (else folder))))

;;> (fsPathGetDirectoryName path) What comes before the last slash. It is `""` for a bare name, and
;;>   `null` for the root.
(define-lenient (fsPathGetDirectoryName path)
  (%folder-name (%string (%who) path)))

;;; Folders

(define (%kind-of-file who path)
  (%file-kind who (%string who path)))

;;> (fsExists path) Whether a file or a folder is there.
(define-lenient (fsExists path)
  (and (%kind-of-file (%who) path) #t))

;;> (fsIsFile? path) Whether a file is there, and not a folder. Links are followed.
(define-lenient (fsIsFile? path)
  (and (memq (%kind-of-file (%who) path) '(regular other)) #t))

;;> (fsIsDirectory? path) Whether a folder is there. Links are followed.
(define-lenient (fsIsDirectory? path)
  (eq? (%kind-of-file (%who) path) 'directory))

;;> (fsDirectoryIsEmpty? path) Whether the folder has no entries.
(define-lenient (fsDirectoryIsEmpty? path)
  (null? (%folder-entries (%who) path)))

;;> (fsReadDirectory path) The sorted list of the paths of the folder's entries, each of which
;;>   starts with the given path.
(define-lenient (fsReadDirectory path)
  (%map (name (%folder-entries (%who) path)) (%combine-paths path name)))

;;> (fsCreateDirectory path) Makes the folder and those above it, unless they exist.
(define-lenient (fsCreateDirectory path)
  (let create ((folder (%string (%who) path)))
    (let ((above (%folder-name folder)))
      (when (and (string? above) (not (string=? above "")) (not (%file-kind (%who) above)))
        (create above))
      (%ensure-folder (%who) folder)))
  '())

;;> (fsRemoveDirectory path) Removes the folder, which must be empty.
(define-lenient (fsRemoveDirectory path)
  (%remove-folder (%who) path)
  '())
