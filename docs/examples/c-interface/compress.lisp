;;; Compresses its first argument with zlib, and gets it back. Link with -lz.

(import (scheme base) (scheme process-context) (lispc foreign) (lispc io))

(define-foreign crc32 (unsigned-long bytevector unsigned) unsigned-long)
(define-foreign compress-bound "compressBound" (unsigned-long) unsigned-long)
(define-foreign compress (bytevector bytevector bytevector unsigned-long) int)
(define-foreign uncompress (bytevector bytevector bytevector unsigned-long) int)
(define-foreign status-text "zError" (int) string)

;; Both of zlib's functions take the room in the target through a pointer, and store there how much
;; of it they have used.
(define (transform operation source room)
  (let ((target (make-bytevector room))
        (size (make-bytevector (foreign-size unsigned-long))))
    (foreign-set! unsigned-long size 0 room)
    (let ((status (operation target size source (bytevector-length source))))
      (unless (zero? status)
        (error "zlib failed:" (status-text status)))
      (bytevector-copy target 0 (foreign-ref unsigned-long size 0)))))

(define original (string->utf8 (cadr (command-line))))
(define size (bytevector-length original))
(define packed (transform compress original (compress-bound size)))

(print "CRC-32: " (number->string (crc32 0 original size) 16))
(print size " bytes became " (bytevector-length packed))
(print (utf8->string (transform uncompress packed size)))
