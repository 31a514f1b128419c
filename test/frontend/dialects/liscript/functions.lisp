#lang liscript
; RUN: %check-all

(func second (a b) b)
(func spread (first ...) (array first (arguments size)))
(console dump (() second 1) (() second 1 2 3) (() spread) (() spread 7 8))
; CHECK: (undefined)
; CHECK-NEXT: 2
; CHECK-NEXT: [
; CHECK-NEXT:   (undefined),
; CHECK-NEXT:   0
; CHECK-NEXT: ]
; CHECK-NEXT: [
; CHECK-NEXT:   7,
; CHECK-NEXT:   2
; CHECK-NEXT: ]
(console dump second spread (func () 1) parseFloat (getf console dump))
; CHECK-NEXT: (func (a, b) (..))
; CHECK-NEXT: (func (first, ...) (..))
; CHECK-NEXT: (func () (..))
; CHECK-NEXT: (func (str) (..))
; CHECK-NEXT: (func (...) (..))

; A member that is a function comes first. Otherwise the name is a variable.
(func which () "variable")
(func self () this)
(setl object (new Object))
(console dump (object which))
(setf object which (func () "member"))
(console dump (object which) (object (getl which)))
(setf object which 1)
(console dump (object which) (5 self) (() self) ("text" self))
; CHECK-NEXT: "variable"
; CHECK-NEXT: "member"
; CHECK-NEXT: "variable"
; CHECK-NEXT: "variable"
; CHECK-NEXT: 5
; CHECK-NEXT: (undefined)
; CHECK-NEXT: "text"

; Each evaluation of func makes an object, and only a named one has a prototype.
(func make () (func made () ()))
(setl one (() make))
(setl other (() make))
(setf one mark 1)
(console dump (= one other) (getf one mark) (getf other mark))
; CHECK-NEXT: false
; CHECK-NEXT: 1
; CHECK-NEXT: (undefined)
(console dump (getf one prototype) (getf (func () ()) prototype))
; CHECK-NEXT: { }
; CHECK-NEXT: (undefined)

(setf (getf Function prototype) callTwice (func (x) (() this (() this x))))
((func (x) (* x x)) callTwice 3)
; CHECK-NEXT: 81
