;;; `apply` hands its own list to a known procedure that only reads it.
; RUN: %ir-after apply-without-copying %s | FileCheck %s --check-prefix=IR
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (sum numbers) (apply + numbers))
; IR-LABEL: (function (sum
; IR: (%list-length
; IR: (call {{.*}} (car list

(define (clear-and-count . items)
  (if (pair? items) (set-car! items 0))
  (length items))
(define (all . items) items)

(define (changing items) (apply clear-and-count items))
(define (returning items) (apply all items))
; IR-LABEL: (function (changing
; IR-NOT: (%list-length
; IR: (%apply

(print (map (unknown sum) '(() (1) (1 2) (1 2 3) (1 2 3 4 5 6 7.5))))
; CHECK: (0 1 3 6 28.5)
(let ((items (list 1 2)))
  (print ((unknown changing) items) items (eq? items ((unknown returning) items))))
; CHECK-NEXT: 2(1 2)#f
(guard (problem (#t (print (error-object-tag problem) (error-object-irritants problem))))
  ((unknown sum) '(1 2 3 . 4)))
; CHECK-NEXT: apply((1 2 3 . 4))

;; `eq?` and an error could tell the original from a copy.
(define original (list 1 2))
(define (original? . items) (eq? items original))
(define (failing . items) (+ items 1))
(guard (problem (#t (print (apply original? original)
                           (eq? original (car (error-object-irritants problem))))))
  (apply failing original))
; CHECK-NEXT: #f#f
(define (misusing . items) (dynamic-wind items 1 2))
(guard (problem (#t (print (memq original (error-object-irritants problem)))))
  (apply misusing original))
; CHECK-NEXT: #f
