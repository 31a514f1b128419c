;;; Users and groups.

;;> (user-info? object) Whether the object is what `user-info` gives.
;;> (user-info:name info) The name with which the user logs in.
;;> (user-info:uid info) The user's number.
;;> (user-info:gid info) The number of the user's group.
;;> (user-info:home-dir info) The user's home folder.
;;> (user-info:shell info) The path of the user's shell.
;;> (user-info:full-name info) The field with the user's real name.
(define-record-type %user-info
  (%make-user-info name user group home shell full-name)
  user-info?
  (name user-info:name)
  (user user-info:uid)
  (group user-info:gid)
  (home user-info:home-dir)
  (shell user-info:shell)
  (full-name user-info:full-name))

;;> The record of the user with that name or number, or `#f`.
(define (user-info name-or-number)
  (let ((fields (%find-user (%who) name-or-number)))
    (and fields (apply %make-user-info fields))))

(define (%capitalized name)
  (if (and (> (string-length name) 0) (char<=? #\a (string-ref name 0) #\z))
      (string-append (string (char-upcase (string-ref name 0))) (string-copy name 1))
      name))

;;> The field with the real name, split at commas. In the first part, `&` becomes the login name
;;>   with a capital.
(define (user-info:parsed-full-name info)
  (%expect (user-info? info) "what user-info gives" info)
  (let ((parts (string-split (user-info:full-name info) #\,)))
    (cons (string-join (string-split (car parts) #\&) (%capitalized (user-info:name info)))
          (cdr parts))))

;;> (group-info? object) Whether the object is what `group-info` gives.
;;> (group-info:name info) The group's name.
;;> (group-info:gid info) The group's number.
(define-record-type %group-info
  (%make-group-info name group)
  group-info?
  (name group-info:name)
  (group group-info:gid))

;;> The record of the group with that name or number, or `#f`.
(define (group-info name-or-number)
  (let ((fields (%find-group (%who) name-or-number)))
    (and fields (apply %make-group-info fields))))
