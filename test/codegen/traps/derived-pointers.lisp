;;; An object survives a loop that allocates, though LLVM could keep only an address outside it.
; RUN: %lispc %s -o %t && env LISPC_GC_STRESS=3 %t | FileCheck --match-full-lines %s
(include "../Inputs/unknown.scm")

(define (sum-shifted size)
  (let ((items (make-vector size '(1))))
    (do ((index 100000 (+ index 1))
         (total 0 (+ total (car (vector-ref items (- index 100000))))))
        ((= index (+ size 100000)) total)
      (unknown (make-vector size '(0))))))

(print ((unknown sum-shifted) 200))
; CHECK: 200
