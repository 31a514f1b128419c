;;; From -O2 on, like operations on two flonums share vector instructions.
; RUN: %lispc -O2 --emit llvm %s | FileCheck %s
; RUN: %lispc -O1 --emit llvm %s | not grep '<2 x double>'

(define (settle count x y)
  (if (< count 1000)
      (settle (+ count 1) (/ (+ x 1.5) 3.1) (/ (+ y 2.5) 1.7))
      (+ x y)))
; CHECK: fdiv <2 x double>

(print (settle 0 (current-second) (current-second)))
