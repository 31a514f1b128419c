;;; Quoted data is laid out in the executable. The collector sees what is stored into it.
; RUN: %lispc --emit llvm %s | FileCheck %s
; RUN: %lispc %s -o %t && env LISPC_GC_STRESS=1 %t | FileCheck --check-prefix=OUTPUT %s

(define primes '(1000003 #(1000033 marker)))
; CHECK: @literal{{.*}} global {{.*}}i64 8000024, {{.*}}i64 8000264, {{.*}}@symbol.marker
; CHECK-NOT: 8000024

(define (fill!) (set-car! primes (list (number->string (car primes)))))
(fill!)
(do ((turn 0 (+ turn 1))) ((= turn 50))
  (set-car! (cdr primes) (list (number->string turn))))
(write primes)
; OUTPUT: (("1000003") ("49"))
