;;; Searching, splitting, joining, trimming and formatting strings.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (problem (#t (error-object-tag problem))) expression 'no-error))))

(show (string-index "banana" #\n) (string-index "banana" #\n 3) (string-index "ab1" char-numeric?))
; CHECK: (2 4 2)
(show (string-index-right "banana" #\n) (string-index-right "banana" #\b 1) (string-index "" #\a))
; CHECK-NEXT: (4 #f #f)
(show (string-contains "banana" "nan") (string-contains "banana" "an" 2) (string-contains "a" "ab"))
; CHECK-NEXT: (2 3 #f)
(show (string-prefix? "ba" "bar") (string-prefix? "bar" "ba") (string-suffix? "ar" "bar"))
; CHECK-NEXT: (#t #f #t)
(show (string-trim " a b\n") (string-trim-left "xxax" #\x) (string-trim-right " a ")
      (string-trim " "))
; CHECK-NEXT: ("a b" "ax" " a" "")
(show (string-split " one\ttwo  three ") (string-split "") (string-split "" #\,))
; CHECK-NEXT: (("one" "two" "three") () (""))
(show (string-split "a,,b," #\,) (string-split "a::b::" "::") (string-split "a1b" char-numeric?))
; CHECK-NEXT: (("a" "" "b" "") ("a" "b" "") ("a" "b"))
(show (string-join '()) (string-join '("a" "b")) (string-join '("a" "" "c") "->"))
; CHECK-NEXT: ("" "a b" "a->->c")
(show (failure (string-split "a" "")) (failure (string-join '("a" b)))
      (failure (string-index "a" 1)))
; CHECK-NEXT: (string-split string-join string-index)

(show (format "~a is ~s~%~~" "text" "text"))
; CHECK-NEXT: ("text is \"text\"\n~")
(show (failure (format "~a")) (format "~a" 1 'spare) (failure (format "~q"))
      (failure (format "~")))
; CHECK-NEXT: (format "1" format format)
