;;; An object whose address has been hashed keeps it.
; RUN: %check-heap

(include "Inputs/churn.scm")

(define-record-type token (make-token number) token? (number token-number))

(define keys (map fresh (iota 200)))
(define hashes (map hash-by-identity keys))
(churn)
(show (equal? hashes (map hash-by-identity keys)))
; CHECK: #t

;; Returns the keys, each of which is put in the table while it is young.
(define (fill! table make-key)
  (map (lambda (number)
         (let ((key (make-key number)))
           (hash-table-set! table key number)
           key))
       (iota 200)))

(define (finds-all? same? make-key)
  (let* ((table (make-hash-table same?))
         (keys (fill! table make-key)))
    (churn)
    (equal? (map (lambda (key) (hash-table-ref table key)) keys) (iota 200))))

(show (finds-all? eq? fresh)
      (finds-all? eqv? (lambda (number) (lambda () number)))
      (finds-all? equal? (lambda (number) (list (make-token number)))))
; CHECK-NEXT: #t #t #t
