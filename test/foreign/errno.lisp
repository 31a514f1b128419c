;;; The collector leaves errno as a C function set it, also while the heap grows.
; RUN: %check-all

(define-foreign errno-place "__errno_location" () pointer)
(define-foreign close (int) int)
(define bad-descriptor 9)

(define (survives-allocation? kept)
  (close -1)
  (set-cdr! kept (cons (make-vector 20000 0) (cdr kept)))
  (= (foreign-ref int (errno-place) 0) bad-descriptor))

(print (every survives-allocation? (make-list 500 (list 'kept))))
; CHECK: #t
