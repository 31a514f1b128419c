;;; A rest list that is only taken apart, counted or applied is never made.
; RUN: %ir-after inline %s | FileCheck %s --check-prefix=IR
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (greet name . options)
  (list name
        (length options)
        (if (and (pair? options) (pair? (cdr options))) (cadr options) 'none)))
; IR-LABEL: (function (greet name (count {{.*}}) element{{[.0-9]*}} element{{[.0-9]*}} . others

(define (forward target . arguments)
  (apply target 'first arguments))
; IR-LABEL: (function (forward
; IR: (call-unknown target 'first)
; IR: (call-unknown target 'first element{{[.0-9]*}})

(define (second-of . items)
  (if (null? items) (error "too few:" items 0) (cadr items)))

;; A list that may be changed or kept stays a list.
(define (keep . items)
  (set-car! items 'changed)
  items)
; IR-LABEL: (function (keep . items

(define (report thunk)
  (guard (problem (#t (print (error-object-message problem) (error-object-irritants problem))))
    (thunk)))

(print (greet 'a) (greet 'b 1 2) ((unknown greet) 'c 1) ((unknown greet) 'd 1 2 3 4 5 6))
; CHECK: (a 0 none)(b 2 2)(c 1 none)(d 6 2)
(print ((unknown forward) list) ((unknown forward) list 1 2 3) ((unknown forward) list 1 2 3 4 5))
; CHECK-NEXT: (first)(first 1 2 3)(first 1 2 3 4 5)
(print ((unknown keep) 1 2))
; CHECK-NEXT: (changed 2)

(report (lambda () ((unknown second-of))))
; CHECK-NEXT: too few:(() 0)
(report (lambda () ((unknown second-of) 1)))
; CHECK-NEXT: expected a pair, got(())
(report (lambda () ((unknown forward) 5)))
; CHECK-NEXT: expected a procedure, got(5)

;; A handler that gets a list must get the only one.
(define (caught thunk) (guard (problem (#t problem)) (thunk)))
(define (changed-by-handler . items)
  (guard (problem (#t (set-car! problem 'changed))) (raise items))
  (car items))
(define (make-raiser . token) (lambda () (raise token)))
(define (raise-twice . items) (error "twice:" items items))
(let ((raiser ((unknown make-raiser) 1))
      (irritants (error-object-irritants (caught (lambda () ((unknown raise-twice) 1))))))
  (print ((unknown changed-by-handler) 1)
         (eq? (caught raiser) (caught raiser))
         (eq? (car irritants) (cadr irritants))))
; CHECK-NEXT: changed#t#t
