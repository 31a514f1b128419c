;;; Arithmetic moves into the mask that is its only use.
; RUN: %ir-after gather-masks %s | FileCheck %s
(include "../Inputs/unknown.scm")

(define (low-64 number) (bitwise-and number (- (expt 2 64) 1)))

(define (step hash code)
  (let* ((product (* hash 31))
         (sum (+ product code)))
    (low-64 sum)))
; CHECK-LABEL: (function (step
; CHECK: (%bitwise-and (%add (%multiply hash 31) code) 18446744073709551615)

;; The product may fail, and must do so before the output.
(define (ordered hash)
  (let ((product (* hash 31)))
    (low-64 (+ (begin (print "later") 1) product))))
; CHECK-LABEL: (function (ordered
; CHECK: (bind (product {{.*}}) (%multiply hash{{.*}} 31))

(print (unknown step) (unknown ordered))
