;;; The numbers of a numeric vector are read and written in line, and stay raw.
; RUN: %check-all
; RUN: %lispc --emit llvm %s | FileCheck %s --check-prefix=IR
(include "../Inputs/unknown.scm")

(define (double-each! numbers)
  (do ((index 0 (+ index 1))) ((= index (f64vector-length numbers)) numbers)
    (f64vector-set! numbers index (* 2.0 (f64vector-ref numbers index)))))
; IR-LABEL: define {{.*}}@"lisp.double-each!.entry"
; IR: [[OLD:%[^ ]+]] = load double
; IR-NEXT: [[NEW:%[^ ]+]] = fmul double [[OLD]]
; IR-NEXT: store double [[NEW]]

(print ((unknown double-each!) (f64vector 1.5 1e300)))
; CHECK: #f64(3.0 2.0e+300)
