;;; The young space grows, closes and opens again as the share of survivors changes.
; RUN: %lispc %s -o %t && %t | FileCheck %s
; RUN: env LISPC_YOUNG_SPACE=0 %t | FileCheck %s
; RUN: env LISPC_YOUNG_SPACE=64K %t | FileCheck %s
; RUN: env LISPC_HEAP_LIMIT=64M %t | FileCheck %s

;; Keeps one pair of every `period`.
(define (gather count period)
  (do ((index 0 (+ index 1))
       (kept '() (let ((made (list index index)))
                   (if (= (remainder index period) 0) (cons (cdr made) kept) kept))))
      ((= index count) kept)))

(define (total lists)
  (fold (lambda (item sum) (+ sum (car item))) 0 lists))

(print (map total (list (gather 1000000 1) (gather 4000000 1000) (gather 2000000 20))))
; CHECK: (499999500000 7998000000 99999000000)

;; More stores into old slots than can be remembered.
(define slots (make-vector 1000000 #f))
(define shared (list (length (command-line))))
(do ((index 0 (+ index 1))) ((= index 1000000))
  (vector-set! slots index shared))
(gather 1000000 1000)
(print (every (lambda (slot) (eq? slot shared)) (vector->list slots)))
; CHECK-NEXT: #t
