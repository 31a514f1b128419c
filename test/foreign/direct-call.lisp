; RUN: %lispc --emit llvm %s | FileCheck %s --implicit-check-not=lispc_foreignCall

;; The call is direct, on raw doubles, and the check of an argument that is known to fit is gone.
(define-foreign j0 (double) double)
(define-foreign jn (int double) double)

(print (jn 2 (j0 (current-second))))
; CHECK: [[FIRST:%.+]] = {{.*}}call double @j0(double
; CHECK-NOT: lispc_raise
; CHECK: call double @jn(i32 2, double [[FIRST]])
