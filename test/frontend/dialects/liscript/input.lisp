#lang liscript
; RUN: printf 'one\n\nlast' | %interpret %s | FileCheck --match-full-lines %s
; RUN: printf 'one\n\nlast' | %run %s | FileCheck --match-full-lines %s

(while (setl line (console readLine)) (console dump line))
(console dump line)
; CHECK: "one"
; CHECK-NEXT: ""
; CHECK-NEXT: "last"
; CHECK-NEXT: (undefined)
