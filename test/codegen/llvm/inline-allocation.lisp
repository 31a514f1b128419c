;;; A pair comes off a free list, and only an empty list calls the runtime.
; RUN: %lispc --emit llvm %s | FileCheck %s

(define (tree depth)
  (if (= depth 0) '() (cons (tree (- depth 1)) depth)))
; CHECK-LABEL: define {{.*}} @lisp.tree(
; CHECK-DAG: load ptr, {{.*}}@lispc_mutator
; CHECK-DAG: call preserve_mostcc ptr @lispc_refill_free_list(i64 1)
; CHECK-DAG: store ptr {{.*}}@lispc_mutator
; CHECK: {{^}}}

(print (tree (length (command-line))) (tree 3))
