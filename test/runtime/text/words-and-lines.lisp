;;; string-split and read-line take their text in blocks. They must agree with the plain way for
;;; every length around the size of those.
; RUN: %check-all

(define (random-text length alphabet)
  (list->string (list-tabulate length
                               (lambda (index)
                                 (string-ref alphabet (random-integer (string-length alphabet)))))))

(define (plain-words text)
  (remove (cut string=? <> "") (string-split text char-whitespace?)))

(print (every (lambda (alphabet)
                (every (lambda (length)
                         (let ((text (random-text length alphabet)))
                           (equal? (string-split text) (plain-words text))))
                       (iota 200)))
              '("a" "ab " "abcdefghijklmn " "aé𝄞\x8;\xE;\x1F; \t\n\r\x85;\xA0;\x3000;")))
; CHECK: #t

(define (lines-of text)
  (let ((port (open-input-string text)))
    (generator->list (cut read-line port))))

(print (every (lambda (ending)
                (let ((lines (map (cut make-string <> #\x) '(0 1 510 511 512 513 1023 1024 1025))))
                  (equal? (lines-of (string-join lines ending)) lines)))
              '("\n" "\r" "\r\n")))
; CHECK-NEXT: #t
