;;; A pair comes from a region, and only an empty region calls the runtime.
; RUN: %lispc --emit llvm %s | FileCheck %s

(define (tree depth)
  (if (= depth 0) '() (cons (tree (- depth 1)) depth)))
; CHECK-LABEL: define {{.*}} @lisp.tree(
; CHECK-DAG: load volatile i64, {{.*}}@lispc_mutator
; CHECK-DAG: call preserve_mostcc i64 @lispc_refill_region(i64 1)
; CHECK-DAG: store i64 {{.*}}@lispc_mutator
; CHECK: {{^}}}

(print (tree (length (command-line))) (tree 3))
