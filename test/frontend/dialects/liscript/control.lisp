#lang liscript
; RUN: %check-all

(console dump (do 1 (+ prev 1) (* prev 5)) (do 1 (do prev)) (do 1 (() (func () prev))) prev)
; CHECK: 10
; CHECK-NEXT: (undefined)
; CHECK-NEXT: (undefined)
; CHECK-NEXT: (undefined)
(console dump (do (setl kept 4) (+ prev kept)) (getl kept))
; CHECK-NEXT: 8
; CHECK-NEXT: 4
(console dump (while (/= prev 8) (if (= prev undefined) 1 (* prev 2))) (while false 1))
; CHECK-NEXT: 8
; CHECK-NEXT: (undefined)

; setl reaches a variable that is bound earlier in the text, and otherwise makes a local.
(setl early 1)
(func change () (do (setl early 2) (setl late 2)))
(setl late 1)
(() change)
(console dump early late)
; CHECK-NEXT: 2
; CHECK-NEXT: 1

; A variable of a loop's body belongs to the function, so closures share it and it outlives a turn.
(func turns () (do
  (setl readers (array null null))
  (setl i 0)
  (while (< i 2) (do
    (console dump last)
    (setl shared i)
    (readers set i (func () shared))
    (setl last i)
    (setl i (+ i 1))))
  (console dump (() (readers get 0)) last)))
(() turns)
; CHECK-NEXT: (undefined)
; CHECK-NEXT: 0
; CHECK-NEXT: 1
; CHECK-NEXT: 1

(func count (n) (if (= n 0) "done" (() count (- n 1))))
(() count 100000)
; CHECK-NEXT: "done"
