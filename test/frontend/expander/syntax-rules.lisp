;;; Patterns and templates.
; RUN: %interpret %s | FileCheck --match-full-lines %s

(define-syntax shape
  (syntax-rules (to)
    ((_ from to end) '(range from end))
    ((_ #(first rest ...)) '(vector first (rest ...)))
    ((_ "text") 'text)
    ((_ (_ _ third)) 'third)
    ((_ (first ... last . tail)) '((first ...) last tail))
    ((_ . anything) 'other)))
(print (shape 1 to 5) (shape #(a b c)))
; CHECK: (range 1 5)(vector a (b c))
(print (list (shape "text") (shape (a b c)) (shape (a b c d . e)) (shape 1 until 5)))
; CHECK-NEXT: (text c ((a b c) d e) other)
(print (let ((to 0)) (shape 1 to 5)))
; CHECK-NEXT: other

(define-syntax regroup
  (syntax-rules ()
    ((_ tag (key value ...) ...) '((key ...) (value ... ...) (key (tag value) ...) ...))))
(print (regroup t (a 1 2) (b) (c 3)))
; CHECK-NEXT: ((a b c) (1 2 3) (a (t 1) (t 2)) (b) (c (t 3)))

(define-syntax define-lister
  (syntax-rules ()
    ((_ name) (define-syntax name (syntax-rules () ((_ item (... ...)) (list item (... ...))))))))
(define-lister listed)
(print (listed 1 2 3))
; CHECK-NEXT: (1 2 3)

(define-syntax with-dots
  (syntax-rules etc ()
    ((_ item etc) '(item etc ...))))
(print (with-dots a b))
; CHECK-NEXT: (a b ...)

(define-syntax count-operands
  (syntax-rules ()
    ((_) 0)
    ((_ first rest ...) (+ 1 (count-operands rest ...)))))
(print (count-operands a (b c) "d"))
; CHECK-NEXT: 3
