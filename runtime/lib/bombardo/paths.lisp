;;; Paths as text, after .NET's Path on Linux, and folders, after its Directory.

(define (%combine-paths left right)
  (cond ((or (string=? left "") (string-prefix? "/" right)) right)
        ((or (string=? right "") (string-suffix? "/" left)) (string-append left right))
        (else (string-append left "/" right))))

(define (fsPathCombine . parts)
  (%fold (part parts) (path "") (%combine-paths path (%string (%who) part))))

;; The steps of an absolute path, last first, with each . and .. resolved by the text alone.
(define (%resolved-steps path)
  (%fold (step (%split-at path '("/"))) (steps '())
    (cond ((string=? step ".") steps)
          ((string=? step "..") (if (null? steps) steps (cdr steps)))
          (else (cons step steps)))))

(define-lenient (fsPathGetFull path)
  (%expect (not (string=? (%string (%who) path) "")) "a path" path)
  (let* ((start (if (string-prefix? "/" path) "" (%current-folder (%who))))
         (steps (%resolved-steps (%combine-paths start path)))
         (ending (if (string-suffix? "/" path) '("") '())))
    (string-append "/" (string-join (%reverse-onto steps ending) "/"))))

(define (%file-name-start path)
  (+ (or (string-index-right path #\/) -1) 1))

(define-lenient (fsPathGetFileName path)
  (substring path (%file-name-start (%string (%who) path)) (string-length path)))

;; With its dot.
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

(define-lenient (fsPathGetDirectoryName path)
  (%folder-name (%string (%who) path)))

;;; Folders

(define (%kind-of-file who path)
  (%file-kind who (%string who path)))

(define-lenient (fsExists path)
  (and (%kind-of-file (%who) path) #t))

(define-lenient (fsIsFile? path)
  (and (memq (%kind-of-file (%who) path) '(regular other)) #t))

(define-lenient (fsIsDirectory? path)
  (eq? (%kind-of-file (%who) path) 'directory))

(define-lenient (fsDirectoryIsEmpty? path)
  (null? (%folder-entries (%who) path)))

(define-lenient (fsReadDirectory path)
  (%map (name (%folder-entries (%who) path)) (%combine-paths path name)))

;; Makes the folders above it too.
(define-lenient (fsCreateDirectory path)
  (let create ((folder (%string (%who) path)))
    (let ((above (%folder-name folder)))
      (when (and (string? above) (not (string=? above "")) (not (%file-kind (%who) above)))
        (create above))
      (%ensure-folder (%who) folder)))
  '())

(define-lenient (fsRemoveDirectory path)
  (%remove-folder (%who) path)
  '())
