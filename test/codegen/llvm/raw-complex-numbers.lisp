;;; Complex numbers that are known to be inexact are passed and computed as pairs of doubles.
; RUN: %lispc --emit llvm %s | FileCheck %s --check-prefix=LLVM
; RUN: %check-all
; RUN: %run -g %s | FileCheck --match-full-lines %s
(include "../Inputs/unknown.scm")

(define (walk point depth)
  (if (< depth 1.0)
      point
      (- (walk (+ point 1.0+0.5i) (- depth 1.0)) (walk (* point 2.0) (- depth 2.0)))))
; LLVM-LABEL: define {{.*}} <2 x double> @lisp.walk(<2 x double>
; LLVM-NOT: @lispc_
; LLVM: {{^}}}

(let ((one (* 1.0 (length (command-line)))))
  (print (walk 1.0+1.0i (+ one one)) " " (walk (make-rectangular 0.0 one) one)))
; CHECK: -3.0-3.0i 1.0-0.5i

;; The other operand may be any number.
(define (times other) (* 1.0+2.0i other))
(print (map (unknown times) (list 0.5-1.0i 2 1/2 +i 0)))
; CHECK-NEXT: (2.5+0.0i 2.0+4.0i 0.5+1.0i -2.0+1.0i 0.0+0.0i)

;; An infinite factor gives an infinite product, and a real term leaves no negative zero.
(let ((infinity (inexact (real-part (unknown +inf.0)))))
  (print (* (make-rectangular infinity infinity) 1.0+0.0i) " "
         (+ (make-rectangular infinity -0.0) 1)))
; CHECK-NEXT: +inf.0+inf.0i +inf.0+0.0i

;; Both parts of a result come back through frames that a continuation has saved.
(define (sum-down count)
  (if (= count 0)
      (begin (call/cc (unknown values)) 0.0+0.0i)
      (+ 1.0+2.0i (sum-down (- count 1)))))
(print (sum-down 1000))
; CHECK-NEXT: 1000.0+2000.0i

;; With debug information, one variable takes a double and then a pair of them.
(let ((number (* 1.5 (length (command-line)))))
  (display number)
  (set! number (make-rectangular 1.0 (* 2.0 (length (command-line)))))
  (print " " number))
; CHECK-NEXT: 1.5 1.0+2.0i
