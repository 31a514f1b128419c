;;; The expander and the reader keep values outside slots, so they must get only old ones.
; RUN: %check-heap

(include "Inputs/churn.scm")

(define (constantly value)
  (eval `(lambda () ',value) (environment '(scheme base))))

(define values-so-far (map fresh (iota 20)))
(define getters
  (map (lambda (value)
         ;; Enough for the young space to open again.
         (do ((round 0 (+ round 1))) ((= round 12)) (churn))
         (constantly (cons value (fresh 0))))
       values-so-far))
(do ((round 0 (+ round 1))) ((= round 20)) (churn))
(show (every (lambda (get value) (and (eq? (car (get)) value) (equal? (cdr (get)) '(0 0))))
             getters values-so-far))
; CHECK: #t

(define text (string-append "#(" (apply string-append (make-list 500 "\"a\" (1 2) ")) ")"))
(define data (read (open-input-string text)))
(churn)
(show (vector-length data) (vector-ref data 998) (vector-ref data 999))
; CHECK-NEXT: 1000 a (1 2)
