;;; Each way to store a young object in an old one keeps it alive, and follows it when it moves.
; RUN: %check-heap

(include "Inputs/churn.scm")

(define-record-type cell (make-cell content) cell? (content content set-content!))

(define pair (cons #f #f))
(define small (make-vector 4 #f))
(define large (make-vector 1000 #f))
(define record (make-cell #f))
(define table (make-hash-table))
(define literal '(1 2))
(define variable #f)
(define exchange!
  (let ((held #f))
    (lambda (new) (let ((old held)) (set! held new) old))))
(churn)

(set-car! pair (fresh 1))
(set-cdr! pair (fresh 2))
(vector-set! small 0 (fresh 3))
(vector-fill! small (fresh 4) 1 2)
(vector-copy! small 2 (vector (fresh 5) (number->string 6)))
(vector-set! large 999 (expt 7 (+ 30 (cadr (fresh 0)))))
(set-content! record (fresh 8))
(hash-table-set! table (fresh 9) (fresh 10))
(set-car! literal (fresh 11))
(set! variable (fresh 12))
(exchange! (fresh 13))
(churn)

(show pair small)
; CHECK: ((1 0) 2 0) #((3 0) (4 0) (5 0) 6)
(show (vector-ref large 999) (content record) (hash-table-ref table (fresh 9)))
; CHECK-NEXT: 22539340290692258087863249 (8 0) (10 0)
(show literal variable (exchange! #f))
; CHECK-NEXT: ((11 0) 2) (12 0) (13 0)

;; A large object is born old, with young contents.
(define filled (make-vector 1000 (fresh 14)))
(define joined (vector-append filled (vector (fresh 15))))
(churn)
(show (vector-ref filled 999) (vector-ref joined 1000)
      (eq? (vector-ref joined 0) (vector-ref filled 5)))
; CHECK-NEXT: (14 0) (15 0) #t

;; Closures that capture each other are filled after both exist.
(define (make-parity limit)
  (define (even-step number) (if (= number limit) even-step odd-step))
  (define (odd-step number) (if (= number limit) odd-step even-step))
  even-step)
(define parities (map make-parity (iota 300)))
(churn)
(show (every (lambda (step) (eq? ((step -1) -1) step)) parities))
; CHECK-NEXT: #t
