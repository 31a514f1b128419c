;;; Bignums survive collections during GMP's work, and one that is too large is an error.
; RUN: %lispc %s -o %t && env LISPC_GC_STRESS=1 %t | FileCheck --match-full-lines %s

(define large (expt 7 200000))
(print (= large (quotient (* large large) large)) " " (string-length (number->string large)))
; CHECK: #t 169020
(print (guard (problem (#t (error-object-tag problem))) (expt large (expt 10 12))))
; CHECK-NEXT: expt
