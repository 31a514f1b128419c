;;; A direct call with a constant symbol runs only the branch that the symbol selects.
; RUN: %ir-after inline %s | FileCheck %s --check-prefix=IR
; RUN: %check-all
(include "../Inputs/unknown.scm")

(define total 0)

(define (counter message amount)
  (case message
    ((add increase) (set! total (+ total amount)))
    ((add-twice) (counter 'add amount) (counter 'increase amount))
    (else (list message total))))

(define (use amount)
  (counter 'add-twice amount)
  (counter 'show 0))
; IR-LABEL: (function (use
; IR-NOT: eq?
; IR-NOT: (call counter
; IR: (cons 'show

(print ((unknown use) 4))
; CHECK: (show 8)
((unknown counter) 'add-twice 1)
(print (counter (unknown 'other) 0))
; CHECK-NEXT: (other 10)
