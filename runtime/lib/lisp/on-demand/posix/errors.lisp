;;; Errors that the operating system reports.

;;> Whether the object is an error that has a value of `errno` behind it.
(define (posix-error? object)
  (and (error-object? object) (not (eq? (%error-cause object) 0))))

(%define-expectation %expect-posix-error posix-error? "an error of the operating system")

;;> The symbol for its `errno`, such as `ENOENT`.
(define (posix-error-name problem)
  (%expect-posix-error problem)
  (%errno-name (%error-cause problem)))

;;> The reason in words.
(define (posix-error-message problem)
  (%expect-posix-error problem)
  (if (%error-of-category? problem %process-category)
      (%errno-message (%error-cause problem))
      (string-trim-right (error-object-message problem) #\:)))

(define (%failed-with? object . names)
  (and (posix-error? object) (memq (posix-error-name object) names) #t))

;; Reports a failure of the thunk under the path that the program knows, and not one made from it.
(define (%on-behalf-of who path thunk)
  (guard (problem ((posix-error? problem)
                   (%raise-errno who (%error-cause problem) (list path) %file-category)))
    (thunk)))

(define (%permissions? object)
  (and (%index? object) (<= object #o177777)))

(%define-expectation %expect-permissions %permissions? "permission bits")

;; What the system can take as the number of a process, a user or a descriptor.
(define (%system-number? object)
  (and (%index? object) (<= object #x7FFFFFFF)))
