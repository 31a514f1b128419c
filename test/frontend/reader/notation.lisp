;;; The notations of the default language.
; RUN: %interpret %s | FileCheck --match-full-lines %s

(define (show datum) (write datum) (newline))
(show '([a b] (a . b) (a . (b)) #(1 #(2)) #u8(0 255)))
; CHECK: ((a b) (a . b) (a b) #(1 #(2)) #u8(0 255))
(show '(#t #true #F 0x1F -0b101 #xff #e1.5 1/2 1e2 + - ... 1+))
; CHECK-NEXT: (#t #t #f 31 -5 255 3/2 1/2 100.0 + - ... {{\|?1\+\|?}})
(show (map char->integer '(#\a #\space #\x41 #\( #\λ #\x)))
; CHECK-NEXT: (97 32 65 40 955 120)
(show "tab\t\x3bb;\\\" and \
       more")
; CHECK-NEXT: "tab\tλ\\\" and more"
(show (map symbol->string '(|two words| |a\|b| Mixed)))
; CHECK-NEXT: ("two words" "a|b" "Mixed")
(show '(1 #| outer #| inner |# |# 2 #;(skipped) #; #;a b 3))
; CHECK-NEXT: (1 2 3)
(show (map car '('a `b ,c ,@d)))
; CHECK-NEXT: (quote quasiquote unquote unquote-splicing)
(show (let ((data '(#1=(x) #1# . #2=(y . #2#)))) (list (eq? (car data) (cadr data)) (cddr data))))
; CHECK-NEXT: (#t #0=(y . #0#))
#!fold-case
(SHOW '(Folded #\SPACE))
; CHECK-NEXT: (folded #\space)
