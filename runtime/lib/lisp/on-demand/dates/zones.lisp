;;; The system's time zones, from their files in the format of RFC 8536. The C library reads the
;;; same files, but knows only one zone at a time for all threads. rules.lisp says what a zone is.

(define (%signed-at bytes start size)
  (let loop ((index start) (number (if (< (bytevector-u8-ref bytes start) 128) 0 -1)))
    (if (= index (+ start size))
        number
        (loop (+ index 1) (+ (* number 256) (bytevector-u8-ref bytes index))))))

(define (%text-at bytes start terminator)
  (let find ((end start))
    (if (= (bytevector-u8-ref bytes end) terminator)
        (utf8->string bytes start end)
        (find (+ end 1)))))

;; A header ends with six counts.
(define (%count-at bytes header number)
  (let ((count (%signed-at bytes (+ header 20 (* 4 number)) 4)))
    (if (<= 0 count (bytevector-length bytes)) count (error "bad count"))))

(define %header-bytes 44)
(define %change-count 3)
(define %period-count 4)

;; Where the data end that follow a header, if each time has that size.
(define (%end-of-block bytes header time-size)
  (fold (lambda (number size end) (+ end (* size (%count-at bytes header number))))
        (+ header %header-bytes)
        (iota 6)
        (list 1 1 (+ time-size 4) (+ time-size 1) 6 1)))

;; The number of the changes that have come by that second.
(define (%changes-until times second)
  (let search ((low 0) (high (vector-length times)))
    (let ((middle (quotient (+ low high) 2)))
      (cond ((= low high) low)
            ((<= (vector-ref times middle) second) (search (+ middle 1) high))
            (else (search low middle))))))

;; The block has the times of the changes, the index of the period that each starts, the periods,
;; and their abbreviations.
(define (%block->zone bytes header time-size later-zone)
  (let* ((count (%count-at bytes header %change-count))
         (times-start (+ header %header-bytes))
         (indices-start (+ times-start (* count time-size)))
         (periods-start (+ indices-start count))
         (names-start (+ periods-start (* 6 (%count-at bytes header %period-count)))))
    (define (period index)
      (let ((start (+ periods-start (* 6 index))))
        (cons (%signed-at bytes start 4)
              (%text-at bytes (+ names-start (bytevector-u8-ref bytes (+ start 5))) 0))))
    (define (tabulate make)
      (list->vector (list-tabulate count make)))
    (let ((first (period 0))
          (times (tabulate (lambda (change)
                             (%signed-at bytes (+ times-start (* change time-size)) time-size))))
          (periods (tabulate (lambda (change)
                               (period (bytevector-u8-ref bytes (+ indices-start change)))))))
      (lambda (second)
        (let ((past (%changes-until times second)))
          (cond ((and later-zone (= past count)) (later-zone second))
                ((= past 0) first)
                (else (vector-ref periods (- past 1)))))))))

;; From version 2 on, a second block with times of eight bytes follows, and then a rule on a line.
(define (%bytes->zone bytes)
  (cond ((not (equal? (bytevector-copy bytes 0 4) (string->utf8 "TZif"))) #f)
        ((= (bytevector-u8-ref bytes 4) 0) (%block->zone bytes 0 4 #f))
        (else (let* ((header (%end-of-block bytes 0 4))
                     (rule (%text-at bytes (+ (%end-of-block bytes header 8) 1) 10)))
                (%block->zone bytes header 8 (%rule->zone rule))))))

;; The largest of today has 4 KiB.
(define %largest-zone-file (* 1024 1024))

;; #f if the file is missing or damaged. One that cannot be read now is an error, and may be later.
(define (%file->zone path)
  (and (file-exists? path)
       (eq? (%file-kind 'error path) 'regular)
       (let ((bytes (call-with-port (open-binary-input-file path)
                      (cut read-bytevector %largest-zone-file <>))))
         (guard (problem ((error-object? problem) #f))
           (%bytes->zone bytes)))))

(define (%utc-zone second)
  '(0 . "UTC"))

(define (%load-zone name)
  (cond ((string=? name "UTC") %utc-zone)
        ((string-prefix? "/" name) (%file->zone name))
        (else (or (and (not (string-contains name ".."))
                       (%file->zone (string-append (or (get-environment-variable "TZDIR")
                                                       "/usr/share/zoneinfo")
                                                   "/"
                                                   name)))
                  (%rule->zone name)))))

(define %loaded-zones (table))

;; #f for an unknown name.
(define (%zone-named name)
  (let ((known (%table-get %loaded-zones name 'new)))
    (if (eq? known 'new)
        (let ((zone (%load-zone name)))
          (table-set! %loaded-zones (string-copy name) zone)
          zone)
        known)))

;; As in the C library, a setting that makes no sense stands for UTC.
(define (%local-zone)
  (let ((setting (get-environment-variable "TZ")))
    (or (%zone-named (if setting (string-trim-left setting #\:) "/etc/localtime")) %utc-zone)))

;; The zone for an argument: an offset, a name, or #f for the local one.
(define (%zone-of who choice)
  (cond ((not choice) (%local-zone))
        ((and (exact-integer? choice) (<= (abs choice) %day-seconds))
         (lambda (second) (cons choice #f)))
        ((not (string? choice))
         (%raise-wrong-type who "an offset in seconds, or the name of a time zone" choice))
        ((%zone-named choice))
        (else (%raise-error who "the system knows no time zone named" (list choice)))))

;; The period in which the zone's clocks show that second. Of a time that they show twice, or skip,
;; it is the period before the change.
(define (%period-at-local zone local)
  (define (holds? period)
    (= (car period) (car (zone (- local (car period))))))
  (let ((before (zone (- local %day-seconds)))
        (after (zone (+ local %day-seconds))))
    (if (and (not (holds? before)) (holds? after)) after before)))
