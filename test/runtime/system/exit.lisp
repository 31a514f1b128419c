;;; exit runs the pending after-thunks and emergency-exit does not. Both write pending output.
; RUN: %lispc %s -o %t
; RUN: bash -c 'for way in plain false number emergency; do %t $way; echo " $?"; done' \
; RUN:   | FileCheck %s --match-full-lines

(dynamic-wind
  (lambda () (display "before"))
  (lambda ()
    (case (string->symbol (cadr (command-line)))
      ((plain) (exit))
      ((false) (exit #f))
      ((number) (exit 7))
      ((emergency) (emergency-exit 9))))
  (lambda () (display " after")))
(display " not reached")
; CHECK: before after 0
; CHECK-NEXT: before after 1
; CHECK-NEXT: before after 7
; CHECK-NEXT: before 9
