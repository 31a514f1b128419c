; RUN: %check-all
(include "../Inputs/show.scm")

(show ((cut list 1 <> 3 <>) 2 4) ((cut list 1 <> <...>) 2 3 4) ((cut <> 5) -) ((cut list)))
; CHECK: (1 2 3 4) (1 2 3 4) -5 ()

(define late (cut list (note! 'late) <>))
(define early (cute list (note! 'early) <> <...>))
(show (late 1) (late 2) (early 3) (early 4 5))
; CHECK-NEXT: (late 1) (late 2) (early 3) (early 4 5)
(show-notes)
; CHECK-NEXT: (early late late)
