;;; A function may both recurse and make a tail call that must be a jump.
; RUN: %check-all

(define (constant-after n next)
  (if (< n 1) (next) (begin (constant-after (- n 1) next) 1)))

(define (accumulating n next)
  (if (< n 1) (next) (not (accumulating (- n 1) next))))

;; This one calls itself only once its helper is inlined.
(define (through-helper n next)
  (if (< n 1) (next) (begin (helper n next) (helper (- n 1) next) 2)))
(define (helper n next)
  (display "") (display "") (display "") (display "") (display "") (display "")
  (through-helper (- n 1) next))

(for-each (lambda (procedure) (print (procedure 3 (lambda () #f))))
          (list constant-after accumulating through-helper))
; CHECK:      1
; CHECK-NEXT: #t
; CHECK-NEXT: 2
