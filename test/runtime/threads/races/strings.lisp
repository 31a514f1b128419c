; UNSUPPORTED: thread-sanitizer
; RUN: %race
(include "../Inputs/race.scm")

;; These differ in their length as UTF-8, and in that of their upper and lower case.
(define characters #(#\1 #\1 #\2 #\a #\space #\xDF #\x130 #\x390 #\x3A3 #\xFB03 #\x1F600 #\"))
(define text (make-string 40 #\1))
(define bytes (make-bytevector 40 65))
(define keyed (table))

(define (inspect-text result)
  (insist (string=? result (utf8->string (string->utf8 result))) result))

(race 12000
  (string-set! text (below 40) (pick characters))
  (string-fill! text (pick characters))
  (string-fill! text (pick characters))
  (string-copy! text (below 20) text 0 20)
  (inspect-text (string-upcase text))
  (inspect-text (string-downcase text))
  (inspect-text (string-foldcase text))
  (inspect-text (string-append text text))
  (inspect-text (symbol->string (string->symbol text)))
  (inspect-text (utf8->string (string->utf8 text)))
  (inspect-text (string-join (string-split text) text))
  (inspect-text (format text))
  (inspect (list text (string->number text) (string-contains text "a1") (string->list text)))
  (string-ci<? text (string-copy text))
  (read (open-input-string text))
  (table-set! keyed text 1)
  (table-remove! keyed text)
  (bytevector-u8-set! bytes (below 40) (below 256))
  (bytevector-copy! bytes 0 (string->utf8 (make-string 10 (pick characters))))
  (inspect-text (utf8->string bytes))
  (read-bytevector! bytes (open-input-bytevector (bytevector-append bytes bytes))))
(print (string-length text))
; CHECK: 40
