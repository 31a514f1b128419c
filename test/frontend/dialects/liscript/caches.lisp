#lang liscript
; RUN: %check-all
; RUN: %lispc %s -o %t && env LISPC_GC_STRESS=3 %t | FileCheck --match-full-lines %s
; Each function here has one cache, which must follow every change.

(func read (object) (getf object x))
(func write (object value) (setf object x value))
(func run (object) (object go))
(func go () "variable")

(func Base () ())
(func Derived () ())
(setl base (getf Base prototype))
(setl middle (setf Derived prototype (new Base)))
(setl leaf (new Derived))
(func report () (console dump (() read leaf)))
(() report)
(() write base 1) (() report)
(() write base 2) (() report)
(seti middle "x" 3) (() report)
(() write leaf 4) (() report)
(deli leaf "x") (() report)
(deli middle "x") (() report)
(deli base "x") (() report)
(() write base 5) (() report)
; CHECK: (undefined)
; CHECK-NEXT: 1
; CHECK-NEXT: 2
; CHECK-NEXT: 3
; CHECK-NEXT: 4
; CHECK-NEXT: 3
; CHECK-NEXT: 2
; CHECK-NEXT: (undefined)
; CHECK-NEXT: 5

(console dump (() run leaf))
(setf base go (func () "base"))
(console dump (() run leaf))
(setf middle go (func () "middle"))
(console dump (() run leaf))
(setf leaf go (func () "own"))
(console dump (() run leaf) (() run (new Derived)))
; CHECK-NEXT: "variable"
; CHECK-NEXT: "base"
; CHECK-NEXT: "middle"
; CHECK-NEXT: "own"
; CHECK-NEXT: "middle"

; A new prototype concerns only new objects.
(setf Derived prototype (new Object))
(console dump (() read (new Derived)) (() read leaf))
; CHECK-NEXT: (undefined)
; CHECK-NEXT: 5

; One site sees more shapes than its cache holds, with x in every kind of place.
(func padded (count) (do
  (setl object (new Object))
  (if (> count 0) (setf object a 0) ()) (if (> count 1) (setf object b 0) ())
  (if (> count 2) (setf object c 0) ()) (if (> count 3) (setf object d 0) ())
  (if (> count 4) (setf object e 0) ()) (if (> count 5) (setf object f 0) ())
  (if (> count 6) (setf object g 0) ()) (if (> count 7) (setf object h 0) ())
  (if (> count 8) (setf object i 0) ()) (if (> count 9) (seti object "j" 0) ())
  object))
(setl turn 0)
(setl total 0)
(while (< turn 33) (do
  (setl subject (() padded (imod turn 11)))
  (() write subject -1)
  (() write subject turn)
  (setl total (+ total (() read subject)))
  (setl turn (+ turn 1))))
(console dump total)
; CHECK-NEXT: 528

; An object that grows large becomes a dictionary.
(func Large () (do
  (setf f1 1) (setf f2 2) (setf f3 3) (setf f4 4) (setf f5 5) (setf f6 6)
  (setf f7 7) (setf f8 8) (setf f9 9) (setf f10 10) (setf f11 11) (setf f12 12)
  (setf f13 13) (setf f14 14) (setf f15 15) (setf f16 16) (setf f17 17) (setf f18 18)
  (setf f19 19) (setf f20 20) (setf f21 21) (setf f22 22) (setf f23 23) (setf f24 24)
  (setf f25 25) (setf f26 26) (setf f27 27) (setf f28 28) (setf f29 29) (setf f30 30)
  (setf f31 31) (setf f32 32) (setf f33 33) (setf f34 34)))
(setl large (new Large))
(setl larger (new Large))
(setf larger f33 0)
(console dump (getf large f1) (getf large f32) (getf large f33) (getf larger f33) (getf larger f34))
; CHECK-NEXT: 1
; CHECK-NEXT: 32
; CHECK-NEXT: 33
; CHECK-NEXT: 0
; CHECK-NEXT: 34

; The open-coded methods of arrays give way to other ones.
(func first (items) (items get 0))
(setl plain (array "item"))
(setl special (array "item"))
(setf special get (func (index) "own"))
(console dump (() first plain) (() first special))
(setf (getf Array prototype) get (func (index) "replaced"))
(console dump (() first plain))
(deli (getf Array prototype) "get")
(func get (index) "variable")
(() first plain)
; CHECK-NEXT: "item"
; CHECK-NEXT: "own"
; CHECK-NEXT: "replaced"
; CHECK-NEXT: "variable"
