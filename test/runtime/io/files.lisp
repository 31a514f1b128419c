;;; Ports on files, whatever the files hold.
; RUN: rm -rf %t.folder && mkdir %t.folder && cd %t.folder
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define (file-failure thunk)
  (guard (problem ((file-error? problem) (error-object-tag problem)))
    (thunk)))

(define (save . bytes)
  (call-with-port (open-binary-output-file "data")
    (lambda (port) (write-bytevector (apply bytevector bytes) port))))

(with-output-to-file "data" (lambda () (print "één") (write 'two)))
(show (with-input-from-file "data" (lambda () (list (read-line) (read-line) (read-line)))))
; CHECK: (("één" "two" #<eof>))

;; A byte-order mark, CRLF, a stray byte and a character that is cut short.
(save #xEF #xBB #xBF 97 13 10 #xFF 98 #xE2 #x82)
(show (call-with-input-file "data" (lambda (port) (list (read-line port) (read-string 9 port)))))
; CHECK-NEXT: (("a" "�b��"))
(show (call-with-port (open-binary-input-file "data") read-u8))
; CHECK-NEXT: (239)

;; Characters of three bytes straddle each refill of the buffer.
(define long-line (make-string 100000 #\€))
(call-with-output-file "data" (lambda (port) (write-string long-line port)))
(define (count-euros port)
  (do ((count 0 (+ count 1)))
      ((not (eqv? (read-char port) #\€)) count)))
(show (string=? (call-with-input-file "data" read-line) long-line)
      (call-with-input-file "data" count-euros))
; CHECK-NEXT: (#t 100000)

(delete-file "data")
(show (file-exists? "data") (file-exists? ".") (file-failure (lambda () (delete-file "data"))))
; CHECK-NEXT: (#f #t delete-file)
(show (map (lambda (path) (file-failure (lambda () (open-input-file path)))) '("data" "." "a\x0;")))
; CHECK-NEXT: ((open-input-file open-input-file open-input-file))
(show (file-failure (lambda () (call-with-output-file "/dev/full" newline))))
; CHECK-NEXT: (call-with-output-file)
