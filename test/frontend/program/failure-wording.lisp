;;; The words of a warning do not depend on the tests that other code has made.
; RUN: %lispc check %s 2>&1 | FileCheck %s

(define (before) (random-source-make-reals 1.5))
; CHECK: [[#@LINE-1]]:{{.*}} but gets a number
(define (unrelated x) (number? x))
(define (after) (random-source-make-reals 1.5))
; CHECK: [[#@LINE-1]]:{{.*}} but gets a number
