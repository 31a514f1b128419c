;;; LLVM never sees what the program does not reach, even at -O0.
; RUN: %lispc -O0 --emit llvm %s | FileCheck %s \
; RUN:   --implicit-check-not='{{@lisp.*(forgotten|sort)}}'

(define (forgotten items) (sort items <))
(define (remembered items) (if (pair? items) (vector (remembered (cdr items))) 0))
; CHECK: define {{.*}} @lisp.remembered(

(print (remembered (command-line)))
