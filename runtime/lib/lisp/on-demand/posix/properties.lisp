;;; The properties of a file.

;;> (file-info? object) Whether the object is what `file-info` gives.
(define-record-type %file-info
  (%make-file-info fields)
  file-info?
  ;; The vector of %file-status.
  (fields %file-info-fields))

;;> (file-info path-or-port follow?) The properties of the file. Without `follow?`, they are those
;;>   of a symbolic link itself.
(define file-info
  (%lambda/default (file (follow? #t))
    (%make-file-info (%file-status (%who) file (and follow? #t)))))

(define-syntax %info-field
  (syntax-rules ()
    ((_ info index)
     (begin (%expect (file-info? info) "what file-info gives" info)
            (vector-ref (%file-info-fields info) index)))))

(define-syntax %info-time
  (syntax-rules ()
    ((_ info index)
     (%make-time 'time-utc (%info-field info (+ index 1)) (%info-field info index)))))

;;> The number of the device that holds the file.
(define (file-info:device info) (%info-field info 0))
;;> The number of the file on its device.
(define (file-info:inode info) (%info-field info 1))
;;> The bits for its kind and its permissions.
(define (file-info:mode info) (%info-field info 2))
;;> The number of its hard links.
(define (file-info:nlinks info) (%info-field info 3))
;;> The number of its owner.
(define (file-info:uid info) (%info-field info 4))
;;> The number of its group.
(define (file-info:gid info) (%info-field info 5))
;;> The number of the device that a special file stands for.
(define (file-info:rdev info) (%info-field info 6))
;;> Its size in bytes.
(define (file-info:size info) (%info-field info 7))
;;> The best size of a transfer.
(define (file-info:blksize info) (%info-field info 8))
;;> The room that it takes, in blocks of 512 bytes.
(define (file-info:blocks info) (%info-field info 9))
;;> The time at which it was last read.
(define (file-info:atime info) (%info-time info 10))
;;> The time at which its contents last changed.
(define (file-info:mtime info) (%info-time info 12))
;;> The time at which its properties last changed.
(define (file-info:ctime info) (%info-time info 14))

(define-syntax %info-kind?
  (syntax-rules ()
    ((_ info kind ...) (and (memv (bitwise-and (%info-field info 2) #o170000) '(kind ...)) #t))))

;;> Whether it is a folder.
(define (file-info-directory? info) (%info-kind? info #o040000))
;;> Whether it is a pipe.
(define (file-info-fifo? info) (%info-kind? info #o010000))
;;> Whether it is a symbolic link.
(define (file-info-symlink? info) (%info-kind? info #o120000))
;;> Whether it is an ordinary file.
(define (file-info-regular? info) (%info-kind? info #o100000))
;;> Whether it is a socket.
(define (file-info-socket? info) (%info-kind? info #o140000))
;;> Whether it is a device.
(define (file-info-device? info) (%info-kind? info #o020000 #o060000))

;;> The free bytes on the file's volume. The file need not exist yet, but its folder must.
(define (file-space path-or-port)
  (guard (problem ((%failed-with? problem 'ENOENT)
                   (let ((end (+ 1 (or (string-index-right path-or-port #\/) -1))))
                     (%file-space (%who) (string-append (substring path-or-port 0 end) ".")))))
    (%file-space (%who) path-or-port)))

;;> Cuts the file, or fills it with zeros, to that size.
(define (truncate-file path-or-port size)
  (%truncate-file (%who) path-or-port size))

;;> Changes the file's permissions.
(define (set-file-mode path permissions)
  (%expect-permissions permissions)
  (%set-file-mode (%who) path permissions))

;;> `owner/unchanged`: For `set-file-owner`.
(define owner/unchanged -1)
;;> `group/unchanged`: For `set-file-owner`.
(define group/unchanged -1)

(define (%owner? object)
  (and (%fixnum? object) (<= -1 object #xFFFFFFFE)))

;;> Changes the file's owner and group, which are numbers.
(define (set-file-owner path user group)
  (%expect (%owner? user) "the number of a user" user)
  (%expect (%owner? group) "the number of a group" group)
  (%set-file-owner (%who) path user group))

;;> `time/now`: For `set-file-times`.
(define time/now 'time/now)
;;> `time/unchanged`: For `set-file-times`.
(define time/unchanged 'time/unchanged)

(define (%file-time who time)
  (cond ((eq? time time/now) #t)
        ((eq? time time/unchanged) #f)
        ((and (time? time) (eq? (%time-type time) 'time-utc) (%fixnum? (%time-second time)))
         (cons (%time-second time) (%time-nanosecond time)))
        (else (%raise-wrong-type who "a time of UTC, time/now or time/unchanged" time))))

;;> (set-file-times path [access modification]) Changes the file's times, by default to the present.
(define set-file-times
  (case-lambda
    ((path) (%set-file-times (%who) path #t #t))
    ((path access modification)
     (%set-file-times (%who) path (%file-time (%who) access) (%file-time (%who) modification)))))
