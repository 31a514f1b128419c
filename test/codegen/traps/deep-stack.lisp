;;; The collector scans the whole of the program's own stack, and its overflow is an error.
; RUN: %lispc %s -o %t && %t | FileCheck --match-full-lines %s
; RUN: not env LISPC_STACK_LIMIT=2M %t 2>&1 | FileCheck --check-prefix=OVERFLOW %s
; RUN: %lispc --emit llvm %s | grep '"probe-stack"="inline-asm"'
(include "../Inputs/unknown.scm")

;; Only its frame holds each pair.
(define (descend depth)
  (if (= depth 0)
      0
      (let* ((held (unknown (list depth)))
             (below (descend (- depth 1))))
        (+ below (car held)))))
; OVERFLOW: deep-stack.lisp:{{.*}}stack overflow

(print (descend 1000000))
; CHECK: 500000500000
