;;; Young objects that only the runtime holds survive.
; RUN: %check-heap

(include "Inputs/churn.scm")

;; The argument buffer, while a rest list is made of it.
(define (all-fresh? . lists)
  (equal? lists (map fresh (iota (length lists)))))
(show (apply all-fresh? (map fresh (iota 3000))))
; CHECK: #t

;; Handlers and winds.
(show (with-exception-handler
       (let ((answer (fresh 1))) (lambda (object) (churn) (list answer object)))
       (lambda () (churn) (raise-continuable (fresh 2)))))
; CHECK-NEXT: ((1 0) (2 0))
(let ((farewell (fresh 3)))
  (dynamic-wind churn churn (lambda () (show farewell))))
; CHECK-NEXT: (3 0)

;; An error object, which is born old.
(define failure (guard (object (#t object)) (error (number->string 4) (fresh 5))))
(churn)
(show (error-object-message failure) (error-object-irritants failure))
; CHECK-NEXT: 4 ((5 0))

;; Frames that only a continuation holds.
(define again #f)
(define rounds 0)
(show (list (fresh 6) (call/cc (lambda (here) (set! again here) 'first)) (fresh 7)))
(churn)
(set! rounds (+ rounds 1))
(when (= rounds 1)
  (again 'second))
; CHECK-NEXT: ((6 0) first (7 0))
; CHECK-NEXT: ((6 0) second (7 0))

;; A deep stack.
(define (nest depth)
  (if (= depth 0)
      (begin (churn) 0)
      (let* ((held (fresh depth))
             (below (nest (- depth 1))))
        (+ below (car held)))))
(show (nest 5000))
; CHECK-NEXT: 12502500
