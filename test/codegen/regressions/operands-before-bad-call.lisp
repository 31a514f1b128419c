#lang lispxs
; The operands of a call run before its operator turns out to be no function, with or without `eval`.
; RUN: %check-all

(define try (lambda (thunk) (write (catch (thunk) (default error_description))) (write '|\n|)))
(try (lambda () ('oops (write 1) (write 2))))
; CHECK: 12call: expected a procedure, got oops
(try (lambda () (eval (cons 5 '((write 3))))))
; CHECK-NEXT: 3call: expected a procedure, got 5
