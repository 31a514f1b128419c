#lang liscript
; RUN: %lispc --emit expanded %s | FileCheck %s --implicit-check-not='{{bound.|[(]set!}}'
; Where the text shows which variable each use means, bindings become definitions.

(func even (n) (if (= n 0) true (() odd (- n 1))))
(func odd (n) (if (= n 0) false (() even (- n 1))))
; CHECK: (define even
; CHECK: (define odd

(func twice (items) (do
  (while (() even (items size)) (do (setl item (items get 0)) (console dump item)))
  (while (() odd (items size)) (do (setl item (items get 1)) (console dump item)))))
; CHECK-COUNT-2: (define item
