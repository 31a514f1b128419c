;;; Functions, parameters and globals keep their names.
; RUN: %lispc -O0 --emit llvm %s | FileCheck %s

(define visit-count 0)
; CHECK: @lisp.visit-count = internal global

(define (count-leaves tree)
  (set! visit-count (+ visit-count 1))
  (if (pair? tree) (+ (count-leaves (car tree)) (count-leaves (cdr tree))) 1))
; CHECK: define {{.*}} @lisp.count-leaves(i64 %tree)
; CHECK: call {{.*}} @lisp.count-leaves(

(print (count-leaves (command-line)) visit-count)
