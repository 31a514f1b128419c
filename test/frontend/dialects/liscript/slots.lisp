#lang liscript
; Where constructors agree on the slot of a field, code tries that first. Other objects still work.
; RUN: %check-all

(func Point (x y) (do (setf x x) (setf y y)))
(func Marked (x y) (do (this Point x y) (setf mark "m")))
(func sum (object) (do (setf object y (+ (getf object y) 1)) (+ (getf object x) (getf object y))))

(setl swapped (new Object))
(setf swapped y 10)
(setf swapped x 20)
(setl table (new Point 1 2))
(seti table "z" 0)
(setl shrunk (new Point 5 6))
(deli shrunk "x")
(setf (getf Point prototype) x 100)
(console dump (() sum (new Point 1 2)) (() sum (new Marked 3 4)) (() sum swapped) (() sum table)
  (() sum shrunk))
; CHECK: 4
; CHECK-NEXT: 8
; CHECK-NEXT: 31
; CHECK-NEXT: 4
; CHECK-NEXT: 107

; One `new` sees its constructor get another prototype, and then become a table of fields.
(func Kind () 0)
(func kindOfNew () (getf (new Kind) kind))
(setf (getf Kind prototype) kind "first")
(console dump (() kindOfNew) (() kindOfNew))
(setf Kind prototype (new Object))
(setf (getf Kind prototype) kind "second")
(console dump (() kindOfNew))
(seti Kind "prototype" table)
(seti Kind "other" 0)
(setf table kind "third")
(() kindOfNew)
; CHECK-NEXT: "first"
; CHECK-NEXT: "first"
; CHECK-NEXT: "second"
; CHECK-NEXT: "third"
