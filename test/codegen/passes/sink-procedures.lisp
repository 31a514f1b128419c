;;; A procedure that one branch needs as a value is made in that branch.
; RUN: %ir-after sink-procedures %s | FileCheck %s --check-prefix=IR
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (choose wanted? start)
  (define (later) start)
  (if wanted? later start))
; IR-LABEL: (function (choose
; IR: (if wanted?
; IR: (procedure later

;; Here a continuation comes back between the definition and the use, and must find the same one.
(define again #f)
(define (reentered start)
  (define (same) start)
  (if (call/cc (lambda (here) (set! again here) #t)) same #f))
; IR-LABEL: (function (reentered
; IR: (procedure same
; IR: %call/cc

(print (((unknown choose) #t 1)) ((unknown choose) #f 2))
; CHECK: 12
(define seen '())
(let ((result ((unknown reentered) 3)))
  (set! seen (cons result seen))
  (if (null? (cdr seen))
      (again #t)
      (print (eq? (car seen) (cadr seen)))))
; CHECK-NEXT: #t
