#lang liscript
; RUN: %check-all

(func Animal (name) (setf name name))
(setf (getf Animal prototype) speak (func () (array (getf name) (this sound))))
(setf (getf Animal prototype) sound (func () "..."))
(func Dog (name) (this Animal name))
(setf Dog prototype (new Animal))
(setf (getf Dog prototype) sound (func () "woof"))
(console dump ((new Dog "Rex") speak) ((new Animal "Tom") sound) (new Dog "Fido"))
; CHECK: [
; CHECK-NEXT:   "Rex",
; CHECK-NEXT:   "woof"
; CHECK-NEXT: ]
; CHECK-NEXT: "..."
; CHECK-NEXT: {
; CHECK-NEXT:   name: "Fido"
; CHECK-NEXT: }

(setl record (new Object))
(console dump (setf record a 1) (seti record "b c" (array record)) (geti record "a"))
; CHECK-NEXT: 1
; CHECK-NEXT: [
; CHECK-NEXT:   {
; CHECK-NEXT:     a: 1,
; CHECK-NEXT:     b c: [..]
; CHECK-NEXT:   }
; CHECK-NEXT: ]
; CHECK-NEXT: 1
(console dump (deli record "a") (deli record "never") (geti record "a") (geti (new Dog) "sound"))
; CHECK-NEXT: (undefined)
; CHECK-NEXT: (undefined)
; CHECK-NEXT: (undefined)
; CHECK-NEXT: (func () (..))

(setf (getf Object prototype) kind (func () "object"))
(setf (getf String prototype) kind (func () "string"))
(setf (getf Array prototype) last (func () (this get (- (this size) 1))))
(console dump (record kind) ((array) kind) (Dog kind) ("" kind) ((array 1 2) last) (new Array))
; CHECK-NEXT: "object"
; CHECK-NEXT: "object"
; CHECK-NEXT: "object"
; CHECK-NEXT: "string"
; CHECK-NEXT: 2
; CHECK-NEXT: [ ]

(setl items (array 1 2))
(setf items label "two")
(console dump (items set 0 5) (items get 0) (items size) (getf items label) (getf (array) label))
; CHECK-NEXT: 5
; CHECK-NEXT: 5
; CHECK-NEXT: 2
; CHECK-NEXT: "two"
; CHECK-NEXT: (undefined)

(console dump (getf replConfig dumpExpr) (setf replConfig dumpExpr true))
; CHECK-NEXT: false
; CHECK-NEXT: true
