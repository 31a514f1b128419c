; RUN: %check-all
(include "../Inputs/show.scm")

(show (lset<= eq?) (lset<= eq? '(a) '(b a) '(a b c)) (lset<= eq? '(a b) '(a)))
; CHECK: #t #t #f
(show (lset= eq? '(a b) '(b a a)) (lset= eq? '(a) '(a b)))
; CHECK-NEXT: #t #f
(show (lset-adjoin eq? '(a b) 'c 'a 'd) (lset-union eq?) (lset-union eq? '(a b) '(b c) '(d a)))
; CHECK-NEXT: (d c a b) () (d c a b)
(show (lset-intersection eq? '(a b c) '(c b) '(c a)) (lset-difference eq? '(a b c) '(a) '(c)))
; CHECK-NEXT: (c) (b)
(show (lset-xor eq? '(a b) '(b c) '(c d)) (all (lset-diff+intersection eq? '(a b c) '(b))))
; CHECK-NEXT: (a d) ((a c) (b))

; The item of the earlier list is the first argument.
(define (names? symbol string) (string=? (symbol->string symbol) string))
(show (lset= names? '(a) '("a")) (lset-union names? '(a) '("b")) (lset-xor names? '(a b) '("a")))
; CHECK-NEXT: #t ("b" a) (b)
