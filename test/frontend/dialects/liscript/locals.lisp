#lang liscript
; Which variable a `setl` inside a function means.
; RUN: %check-all

; Set, then read: the function's own, at any depth.
(setl i 100)
(func count (limit) (do (setl i 0) (while (< i limit) (setl i (+ i 1))) i))
(func twice (limit) (do
  (setl i 7)
  (func inner () (do (setl i 1) (getl i)))
  (+ (() inner) (() count limit) i)))
(console dump (() twice 3) i)
; CHECK: 11
; CHECK-NEXT: 100

; Read first, read by the value, or never read: the outer one.
(func peek () (do (if (< i 0) () ()) (setl i 1) i))
(func step () (do (setl i (+ i 1)) i))
(func clear () (do (setl i 5) (setl i 0)))
(console dump (do (() peek) i) (do (() step) i) (do (() clear) i))
; CHECK-NEXT: 1
; CHECK-NEXT: 2
; CHECK-NEXT: 0

; A closure's read counts, unless the closure has the name to itself.
(func ticker () (do (setl i 10) (func () (setl i (+ i 1)))))
(func shadowed () (do (setl i 20) (func (i) i) (func () (do (setl i 30) i))))
(console dump (() (() ticker)) i (() (() shadowed)) i)
; CHECK-NEXT: 11
; CHECK-NEXT: 0
; CHECK-NEXT: 30
; CHECK-NEXT: 20

; The names of fields and methods are no reads.
(setl size 1)
(func measure (items) (do (setl size (items size)) size))
(func resize (items) (do (setl size 9) (getf items size) (items size)))
(console dump (() measure (array 1 2)) size (do (() resize (array)) size))
; CHECK-NEXT: 2
; CHECK-NEXT: 1
; CHECK-NEXT: 9

; An inner function does not replace an outer one of its name, even if it calls itself.
(func down (n) "outer")
(func named () (do (func down (n) (if (= n 0) "named" (() down (- n 1)))) (this down 2)))
(func bound () (do (setl down (func (n) (if (= n 0) "bound" (() down (- n 1))))) (() down 2)))
(console dump (() named) (() bound) (() down 0))
; CHECK-NEXT: "named"
; CHECK-NEXT: "bound"
; CHECK-NEXT: "outer"

; Each call has its own.
(setl kept 0)
(func depth (n) (do (setl kept n) (if (> n 0) (() depth (- n 1)) ()) kept))
(console dump (() depth 3) (getf global kept))
; CHECK-NEXT: 3
; CHECK-NEXT: 0
