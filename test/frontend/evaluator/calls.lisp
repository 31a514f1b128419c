;;; Calls of each width, tail calls that reuse a frame or need a larger one, and inlined built-ins.
; RUN: %check-all

(define (narrow count) (if (= count 0) 'narrow (wide count 1 2 3 4 5 6)))
(define (wide count a b c d e f)
  (let ((sum (+ a b c d e f)))
    (if (= sum 21) (narrow (- count 1)) 'wrong)))
(print (narrow 1000000))
; CHECK: narrow

(define widths
  (case-lambda
    ((a) (list 1 a))
    ((a b c d e) (list 5 a e))
    ((a b . rest) (list 'rest rest))))
(print (widths 'a) (widths 1 2 3 4 5) (widths 1 2) (widths 1 2 3 4 5 6))
; CHECK-NEXT: (1 a)(5 1 5)(rest ())(rest (3 4 5 6))

;; The operator is read before an operand assigns it.
(define (chosen value) 'old)
(define (choose) (chosen (set! chosen (lambda (value) 'new))))
(print (choose) (chosen 0))
; CHECK-NEXT: oldnew

;; A built-in may be inlined within its own operand, and an error in it keeps its name.
(define (nested items) (abs (- (abs (cadr (cadr items))) 10)))
(print (nested '(0 (0 -3))))
; CHECK-NEXT: 7
(print (guard (problem (#t (error-object-tag problem))) (nested '(0 (0 text)))))
; CHECK-NEXT: abs

;; The handlers for common cases leave the others to the primitive.
(define (operate left right) (list (+ left right) (* left right) (< left right) (- left 1)))
(print (operate 1152921504606846975 2))
; CHECK-NEXT: (1152921504606846977 2305843009213693950 #f 1152921504606846974)
(print (operate 1.5 2) (operate 1/2 0.25))
; CHECK-NEXT: (3.5 3.0 #t 0.5)(0.75 0.125 #f -1/2)

;; The same order holds where the assignment is translated later than the call.
(let ((scope (environment '(scheme base))))
  (eval '(define (late value) 'old) scope)
  (eval '(define (call-late thunk) (late (thunk))) scope)
  (print ((eval 'call-late scope) (lambda () (eval '(set! late (lambda (value) 'new)) scope)))))
; CHECK-NEXT: old
