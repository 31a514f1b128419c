#lang liscript
; A program that only names fields of `global` keeps plain variables.
; RUN: %check-all
; RUN: %lispc --emit ir %s | FileCheck %s --check-prefix=IR
; IR-NOT: #(#f #f #f total
; IR: (set! total

(setl total 1)
(func add (total) (do (setf global total (+ total (getf global total))) total))
(console dump (() add 5) total (getf total))
; CHECK: 5
; CHECK-NEXT: 6
; CHECK-NEXT: 6

(func make () (setf global made "new"))
(console dump (getf global made) (() make) made (getf global missing))
; CHECK-NEXT: (undefined)
; CHECK-NEXT: "new"
; CHECK-NEXT: "new"
; CHECK-NEXT: (undefined)
(= (getf global Array) Array)
; CHECK-NEXT: true
