;;; How each kind of value is displayed and written.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define data (list "a\"b" #\c '|d e| -12 1.5 '(1 . 2) #(1 #()) #u8(0 255) ''x #t '()))
(write data)
(newline)
; CHECK: ("a\"b" #\c |d e| -12 1.5 (1 . 2) #(1 #()) #u8(0 255) (quote x) #t ())
(print data "!" #\λ)
; CHECK-NEXT: (a"b c d e -12 1.5 (1 . 2) #(1 #()) #u8(0 255) (quote x) #t ())!λ
(show #\space #\newline #\null #\delete #\x1 #\xA0 #\( "\t\\\a\x1;é")
; CHECK-NEXT: (#\space #\newline #\null #\delete #\x1 #\xa0 #\( "\t\\\a\x1;é")
(show (map string->symbol '("" "." "12" "-.5" "+i" "+Inf.0" "#a" "a|b" "a;" "[")))
; CHECK-NEXT: ((|| |.| |12| |-.5| |+i| |+Inf.0| |#a| |a\|b| |a;| |[|))
(show '+ '- '... '->x 'a.b 'a#b 'Mixed)
; CHECK-NEXT: (+ - ... ->x a.b a#b Mixed)

(define-record-type <point> (make-point x y) point? (x point-x set-point-x!) (y point-y))
(show (make-point 1 "two") (table 'a 1 "b" 2) show (eof-object))
; CHECK-NEXT: (#<point x: 1 y: "two"> #<table a: 1 "b": 2> #<procedure show> #<eof>)
(show (guard (problem (#t problem)) (error "no good" 1 2)) (current-output-port))
; CHECK-NEXT: (#<error "no good" (1 2)> #<output port standard output>)

;; Only cycles get labels, unless write-shared is used.
(define ring (list 1 2 3))
(set-cdr! (cddr ring) (cdr ring))
(define shared (list 'a))
(show ring shared shared)
; CHECK-NEXT: ((1 . #0=(2 3 . #0#)) (a) (a))
(write-shared (list shared (cons 0 shared)))
(write-simple (list shared shared))
(newline)
; CHECK-NEXT: (#0=(a) (0 . #0#))((a) (a))
(define knot (make-point 0 (vector 0)))
(define self (table))
(vector-set! (point-y knot) 0 knot)
(table-set! self 'me self)
(print (list knot self))
; CHECK-NEXT: (#0=#<point x: 0 y: #(#0#)> #1=#<table me: #1#>)

(define deep (do ((depth 0 (+ depth 1)) (nest '() (list nest))) ((= depth 1000000) nest)))
(show (string-length (call-with-output-string (lambda (port) (write deep port)))))
; CHECK-NEXT: (2000002)
