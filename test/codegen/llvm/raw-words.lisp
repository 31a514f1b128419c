;;; Integers under a mask of up to 64 bits are computed in machine words.
; RUN: %lispc --emit llvm %s | FileCheck %s --check-prefix=LLVM
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define (low-64 number) (bitwise-and number #xFFFFFFFFFFFFFFFF))

(define (scramble word rounds)
  (if (= rounds 0)
      word
      (let ((mixed (low-64 (* (bitwise-xor word (arithmetic-shift word -30)) #xBF58476D1CE4E5B9))))
        (bitwise-xor (scramble mixed (- rounds 1)) (scramble (low-64 (+ mixed 1)) (- rounds 1))))))
; LLVM-LABEL: define {{.*}} i64 @lisp.scramble(
; LLVM-NOT: {{@lispc_integer_from_word|@"slow.\*"}}
; LLVM: mul i64 {{.*}}, -4658895280553007687
; LLVM-NOT: {{@lispc_integer_from_word|@"slow.\*"}}
; LLVM: {{^}}}

(print (scramble #x9E3779B97F4A7C15 3) " " (scramble 1 (bitwise-and (unknown 2) 3)))
; CHECK: 4 2

;; Operands of unknown type may be anything, and give what they would without the mask.
(define (step left right) (modulo (+ (* left right) (- left)) (expt 2 64)))
(define (shift number amount) (low-64 (arithmetic-shift number amount)))
(define (each procedure . cases)
  (print (map (lambda (operands)
                (guard (problem (#t (error-object-tag problem)))
                  (apply procedure operands)))
              cases)))

(each (unknown step) '(-3 5) (list (expt 10 30) (- (expt 7 40))) '(1/2 7) '(2.0 3) '(1/2 2)
      '(a 1))
; CHECK-NEXT: (18446744073709551604 4906546705245143040 3 4.0 modulo *)
(each (unknown shift) '(-1 -70) '(-256 -4) '(3 63) '(1 64) (list (expt 2 70) -10) '(1.5 1))
; CHECK-NEXT: (18446744073709551615 18446744073709551600 9223372036854775808 0 1152921504606846976 arithmetic-shift)

;; A word compares, divides and converts as the unsigned number that it is.
(let ((word (low-64 (- (unknown 1)))))
  (print (list (> word 5) (< word (unknown -1)) (= word (unknown (- (expt 2 64) 1)))
               (modulo word (unknown 10)) (quotient word (unknown -2)) (inexact word))))
; CHECK-NEXT: (#t #f #t 5 -9223372036854775807 18446744073709552000.0)

;; Errors come in the order of evaluation, and before the effects of later operands.
(define (shift-then number amount next)
  (bitwise-and (+ (arithmetic-shift number amount) (next)) 255))
(define (mask-by left right mask) (bitwise-and (* left right) (if mask 255 'none)))
(each (unknown shift-then) (list 1 (expt 2 70) (lambda () (print "too early") 1)))
; CHECK-NEXT: (arithmetic-shift)
(guard (problem (#t (print (error-object-irritants problem))))
  ((unknown mask-by) 3 1/2 #f))
; CHECK-NEXT: (3/2)
