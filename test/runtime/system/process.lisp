;;; The command line, the environment and the clocks.
; RUN: %lispc %s -o %t
; RUN: env GREETING=a=é %t one 'two words' | FileCheck %s --match-full-lines
; RUN: env GREETING=a=é %lispc run --interpret %s -- one 'two words' \
; RUN:   | FileCheck %s --match-full-lines

(define (show . items)
  (write items)
  (newline))

(show (cdr (command-line)))
; CHECK: (("one" "two words"))
(show (get-environment-variable "GREETING") (get-environment-variable "GREET"))
; CHECK-NEXT: ("a=é" #f)
(show (assoc "GREETING" (get-environment-variables)))
; CHECK-NEXT: (("GREETING" . "a=é"))

(define start (current-jiffy))
(show (exact-integer? start) (<= start (current-jiffy)) (jiffies-per-second))
; CHECK-NEXT: (#t #t 1000000000)
(show (inexact? (current-second)) (> (current-second) 1e9))
; CHECK-NEXT: (#t #t)
