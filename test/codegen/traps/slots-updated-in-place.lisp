;;; A spilled word that is only changed in place, as when a new pair gets its tag, is still alive.
; RUN: env LISPC_GC_STRESS=1 %run %s | FileCheck --match-full-lines %s
(include "../Inputs/unknown.scm")

(define-syntax entries
  (syntax-rules ()
    ((_ start number ...) (list (list number start) ...))))

(define (make-entries start)
  (entries start 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30))

(print (apply + (apply append ((unknown make-entries) 100))))
; CHECK: 3465
