;;; --emit expanded shows the core forms, with names told apart, as a program that runs.
; RUN: %lispc --emit expanded %s > %t.lisp
; RUN: FileCheck %s < %t.lisp --implicit-check-not=first-true
; RUN: %interpret %t.lisp | FileCheck %s --check-prefix=OUTPUT --match-full-lines

(define-syntax first-true
  (syntax-rules ()
    ((_ a b) (let ((value a)) (if value value b)))))
(define (choose value) (first-true (car value) value))
; CHECK: (define choose
; CHECK: (lambda (value)
; CHECK: (let (([[FRESH:value[^ ]+]] (car value))) (if [[FRESH]] [[FRESH]] value))
(print (choose '(#f)) (choose '(1)))
; OUTPUT: (#f)1
