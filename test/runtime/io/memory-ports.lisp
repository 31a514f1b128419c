;;; Ports on strings and bytevectors, and the current ports.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (problem (#t (error-object-tag problem))) expression 'no-error))))

(define in (open-input-string "λx\none\r\ntwo\rthree"))
(show (peek-char in) (read-char in) (char-ready? in) (read-line in) (read-line in) (read-line in))
; CHECK: (#\λ #\λ #t "x" "one" "two")
(show (read-string 0 in) (read-string 2 in) (read-string 9 in) (read-string 1 in) (read-line in))
; CHECK-NEXT: ("" "th" "ree" #<eof> #<eof>)

(define out (open-output-string))
(write-char #\€ out)
(write-string "abcdef" out 4)
(write-string "abcdef" out 1 2)
(newline out)
(show (get-output-string out))
; CHECK-NEXT: ("€efb\n")

(define bytes (open-input-bytevector #u8(1 2 3 4 5 6)))
(define target (make-bytevector 5 0))
(show (peek-u8 bytes) (read-u8 bytes) (u8-ready? bytes) (read-bytevector 2 bytes))
; CHECK-NEXT: (1 1 #t #u8(2 3))
(show (read-bytevector! target bytes 1) target (read-bytevector! target bytes) (read-u8 bytes))
; CHECK-NEXT: (3 #u8(0 4 5 6 0) #<eof> #<eof>)
(define sink (open-output-bytevector))
(write-u8 255 sink)
(write-bytevector #u8(1 2 3) sink 1)
(show (get-output-bytevector sink))
; CHECK-NEXT: (#u8(255 2 3))

(show (input-port? in) (output-port? in) (textual-port? in) (binary-port? in) (input-port? 1))
; CHECK-NEXT: (#t #f #t #f #f)
(show (failure (read-char bytes)) (failure (display 1 sink)) (failure (write-u8 256 sink)))
; CHECK-NEXT: (read-char display write-u8)
(show (failure (write-string "a" out 2)) (failure (get-output-string in)) (failure (newline 1)))
; CHECK-NEXT: (write-string get-output-string newline)
(show (call-with-values (lambda () (call-with-port in (lambda (port) (values 1 2)))) list))
; CHECK-NEXT: ((1 2))
(close-input-port in)
(show (input-port-open? in) (output-port-open? out) (failure (read-line in)) in)
; CHECK-NEXT: (#f #t read-line #<closed input port>)

(show (with-output-to-string (lambda () (print 1 2))) (with-input-from-string "a\nb" read-line))
; CHECK-NEXT: ("12\n" "a")
(show (failure (parameterize ((current-output-port bytes)) 1)))
; CHECK-NEXT: (current-output-port)

;; To `read`, a lone CR ends a line too.
(write (read (open-input-string "(a ; remark\r \"b\\ \r  c\\\r\n d\")")))
(newline)
; CHECK-NEXT: (a "bcd")
