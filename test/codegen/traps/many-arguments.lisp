;;; Tail calls with many arguments and with few, from one function, and many returned values.
;;; LLVM 19 miscompiles the first with stack arguments, and cannot return more than three words.
; RUN: export LISPC_STACK_LIMIT=1M
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (few n total)
  (cond ((= n 0) (values total 1 2 3 4 5 6))
        ((odd? n) (many (- n 1) total 1 2 3 4 5 6 7 8))
        (else ((unknown few) (- n 1) (+ total 1)))))

(define (many n total a b c d e f g h)
  (case (modulo n 3)
    ((0) (few n (+ total a b c d e f g h)))
    ((1) ((unknown many) (- n 1) total h a b c d e f g))
    (else (many (- n 1) (+ total h) b a d c f e h g))))

(print (call-with-values (lambda () (few 300000 0)) list))
; CHECK: (4050000 1 2 3 4 5 6)
