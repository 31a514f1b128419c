;;; The state of the process, which all of its threads share.

;;> The permissions that new files do not get.
(define (umask)
  ;; The mask can be read only by setting it. Meanwhile it errs towards privacy.
  (%exclusively
   (let ((mask (%swap-file-mask! #o077)))
     (%swap-file-mask! mask)
     mask)))

;;> Changes the permissions that new files do not get.
(define (set-umask! mask)
  (%expect-permissions mask)
  (%exclusively (%swap-file-mask! mask))
  (%unspecified))

;;> The folder from which relative paths start.
(define (current-directory)
  (%current-folder (%who)))

;;> Changes the folder from which relative paths start.
(define (set-current-directory! path)
  (%change-folder (%who) path))

;;> The number of the process.
(define (pid) (vector-ref (%process-numbers) 0))
;;> The number of the process's user.
(define (user-uid) (vector-ref (%process-numbers) 1))
;;> The number of the process's group.
(define (user-gid) (vector-ref (%process-numbers) 2))
;;> The number of the user whose rights the process has.
(define (user-effective-uid) (vector-ref (%process-numbers) 3))
;;> The number of the group whose rights the process has.
(define (user-effective-gid) (vector-ref (%process-numbers) 4))
;;> A list of the numbers of the process's further groups.
(define (user-supplementary-gids) (%supplementary-groups))

;;> (nice [amount]) Lowers the priority of this thread, by default by 1. Gives the new niceness.
(define nice
  (%lambda/default ((amount 1))
    (%expect (exact-integer? amount) "an exact integer" amount)
    (%add-niceness! (%who) (max -40 (min amount 40)))))

;;> Sets an environment variable.
(define (set-environment-variable! name value)
  (%expect-string value)
  (%set-environment-variable! (%who) name value))

;;> Removes an environment variable, if there is one of that name.
(define (delete-environment-variable! name)
  (%set-environment-variable! (%who) name #f))

;;> The present, as a time of UTC.
(define (posix-time) (current-time 'time-utc))
;;> The present, as a time that never goes back.
(define (monotonic-time) (current-time 'time-monotonic))
