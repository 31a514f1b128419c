; RUN: %check-all
(include "../Inputs/show.scm")

(define plain (make-parameter 'initial))
(define doubled (make-parameter 1 (lambda (n) (* n 2))))

(show (plain) (doubled) (parameterize ((doubled 5)) (doubled)) (doubled) (parameterize () 'empty))
; CHECK: initial 2 10 2 empty

; The new values are computed before any takes effect.
(show (parameterize ((doubled 5) (plain (doubled))) (list (doubled) (plain))))
; CHECK-NEXT: (10 2)
(show (all (parameterize ((plain 1)) (values (plain) 2))))
; CHECK-NEXT: (1 2)

(let ((back (parameterize ((plain 'inside))
              (let ((k (call/cc values)))
                (note! (plain))
                k))))
  (note! (plain))
  (when back
    (back #f)))
(show-notes)
; CHECK-NEXT: (inside initial inside initial)

(show-refusals (parameterize ((5 1)) 0) (parameterize ((list 1)) 0)
               (plain 1 2) (make-parameter 1 2))
; CHECK-NEXT: parameterize parameterize parameter make-parameter

;; A call with a value sets it, through the converter, until the innermost `parameterize` ends.
(let ((level (make-parameter 1 -)))
  (level 2)
  (let ((inside (parameterize ((level 3)) (level 4) (level))))
    (print inside " " (level))))
; CHECK-NEXT: -4 -2
