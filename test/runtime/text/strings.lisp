;;; The string and symbol procedures of R7RS, and gensym.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (problem (#t (error-object-tag problem))) expression 'no-error))))

(show (make-string 2 #\λ) (string) (string #\a) (string #\a #\b) (list->string '(#\x #\y)))
; CHECK: ("λλ" "" "a" "ab" "xy")
(show (string-append) (string-append "a" "" "λb") (substring "planet" 1 4) (string-copy "planet" 3))
; CHECK-NEXT: ("" "aλb" "lan" "net")
(show (string->list "abc" 1) (string->vector "abcd" 1 3) (vector->string #(#\a #\b #\c) 1))
; CHECK-NEXT: ((#\b #\c) #(#\b #\c) "bc")
(show (string->utf8 "aé€" 1) (utf8->string #u8(97 195 169 98) 1 3) (utf8->string #u8(255 97)))
; CHECK-NEXT: (#u8(195 169 226 130 172) "é" "�a")
(show (string<? "ab" "abc" "b") (string=? "a" "a" "b") (string>? "λ" "z") (string>=? "" ""))
; CHECK-NEXT: (#t #f #t #t)

(define text (string-copy "abcdef"))
(string-copy! text 2 text 0 4)
(show text)
; CHECK-NEXT: ("ababcd")
(string-fill! text #\- 1 3)
(show text)
; CHECK-NEXT: ("a--bcd")

(show (string-map char-upcase "abc") (string-map (lambda (a b) (if (char<? a b) a b)) "adc" "bb"))
; CHECK-NEXT: ("ABC" "ab")
(string-for-each write-char "xy")
(string-for-each (lambda (a b) (write-char b) (write-char a)) "abc" "12")
(newline)
; CHECK-NEXT: xy1a2b

(show (failure (substring "abc" 2 1)) (failure (string-copy "abc" 4)) (failure (string #\a 1)))
; CHECK-NEXT: (substring string-copy string)
(show (failure (string-copy! text 4 "abc")) (failure (string-append "a" 'b)))
; CHECK-NEXT: (string-copy! string-append)
(show (failure (string-map char->integer "a")) (failure (list->string '(#\a . #\b))))
; CHECK-NEXT: (string-map list->string)

(show (eq? (string->symbol "λx") 'λx) (symbol->string 'abc) (symbol=? 'a 'a 'b) (symbol=? 'a 'a))
; CHECK-NEXT: (#t "abc" #f #t)
(define fresh (gensym 'temporary))
(show (symbol? fresh) (eq? fresh (string->symbol (symbol->string fresh))) (eq? (gensym) (gensym)))
; CHECK-NEXT: (#t #f #f)
