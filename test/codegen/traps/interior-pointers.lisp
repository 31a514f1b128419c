;;; Pairs take 16 bytes and their last word is traced, whatever the environment asks of Boehm.
; RUN: %lispc %s -o %t
; RUN: env GC_ALL_INTERIOR_POINTERS=1 LISPC_HEAP_LIMIT=60M %t | FileCheck --match-full-lines %s

;; 32 MB, or 64 MB if pairs were padded.
(define items (iota 2000000))
(do ((round 0 (+ round 1))) ((= round 30))
  (set-car! items (length (iota 100000))))
(print (fold + 0 items) " " (get-environment-variable "GC_ALL_INTERIOR_POINTERS"))
; CHECK: 1999999100000 1
