#lang liscript
; RUN: %check-all

(setl count 1)
(func bump () (setl count (+ count 1)))
(this bump)
(console dump (getf count) (geti global "count") (= this global))
; CHECK: 2
; CHECK-NEXT: 2
; CHECK-NEXT: true

(func peek () computed)
(console dump (() peek))
(seti global "computed" 3)
(console dump (() peek))
(deli global "computed")
(console dump (() peek))
; CHECK-NEXT: (undefined)
; CHECK-NEXT: 3
; CHECK-NEXT: (undefined)

; setf on the global object binds a variable, as setl does.
(setf made 1)
(func remake () (setl made 2))
(() remake)
(console dump made (= (getf global Array) Array))
; CHECK-NEXT: 2
; CHECK-NEXT: true

(setf global bump (func () "replaced"))
(() bump)
; CHECK-NEXT: "replaced"
