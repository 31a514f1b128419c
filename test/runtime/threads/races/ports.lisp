; RUN: %race
(include "../Inputs/race.scm")

(define (read-all read-one port)
  (unfold eof-object? values (lambda (item) (read-one port)) (read-one port)))

;; No write is torn, and none is lost.
(define (write-lines number)
  (let ((letter (integer->char (+ 97 number))))
    (repeat 300
            (lambda (round)
              (let ((half (make-string (below 3000) letter)))
                (if (even? round)
                    (print half letter half)
                    (write-string (string-append half (string letter) half "\n"))))))))
(define (whole? line)
  (string=? line (make-string (string-length line) (string-ref line 0))))
(define (all-whole? lines)
  (and (every whole? lines) (= (length lines) (* 300 scale thread-count))))

(define written (with-output-to-string (lambda () (on-each-thread write-lines))))
(print (all-whole? (read-all read-line (open-input-string written))))
; CHECK: #t

;; Each line, and each datum, goes to one reader.
(define path (string-append "race-" (number->string (random 1000000000))))
(with-output-to-file path (lambda () (on-each-thread write-lines)))
(define (share-input read-one)
  (call-with-input-file path
    (lambda (port) (concatenate (on-each-thread (lambda (number) (read-all read-one port)))))))
(print (all-whole? (share-input read-line)) (all-whole? (map symbol->string (share-input read))))
; CHECK-NEXT: #t#t

(define output (open-output-string))
(define input (open-input-file path))
(race 2500
  (write (any-value) output)
  (write-char #\x1F600 output)
  (flush-output-port output)
  (string-length (get-output-string output))
  (close-port output)
  (set! output (if (= (below 3) 0) (open-output-file "/dev/null") (open-output-string)))
  (inspect (list (peek-char input) (read-char input) (char-ready? input)))
  (string-length (read-string (below 9000) input))
  (close-port input)
  (set! input (if (= (below 3) 0) (open-input-file path) (open-input-string "some text"))))
(delete-file path)
(print "done")
; CHECK-NEXT: done
