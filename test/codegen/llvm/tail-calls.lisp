;;; Tail calls that can form a cycle are guaranteed, with no special calling convention.
; RUN: %lispc -O0 --emit llvm %s | FileCheck --implicit-check-not=tailcc %s

(define (ping n next) (if (= n 0) (next n) (pong (- n 1) next)))
(define (pong n next) (if (= n 0) 'pong (ping (- n 1) next)))
; CHECK-DAG: musttail call i64 @lisp.pong(
; CHECK-DAG: musttail call i64 @lisp.ping(
; CHECK-DAG: musttail call i64 %{{.*}}(i64 %next,

(print (pong 10 list) (ping 10 (lambda (n) (ping n list))))
