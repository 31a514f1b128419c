; RUN: %check-all
(include "../Inputs/show.scm")

; Steps are simultaneous, and a variable without one keeps its value.
(show (do ((a 1 b) (b 2 a) (fixed 'f) (turn 0 (+ turn 1)))
          ((= turn 3) 'ignored (list a b fixed))))
; CHECK: (2 1 f)

; Each turn has fresh variables.
(show (map (lambda (thunk) (thunk))
           (do ((i 0 (+ i 1)) (thunks '() (cons (lambda () i) thunks)))
               ((= i 3) thunks))))
; CHECK-NEXT: (2 1 0)

(define loop 0)
(while (< loop 3)
  (set! loop (+ (note! loop) 1)))
(until (= loop 1)
  (set! loop (- (note! loop) 1)))
(while #f (note! 'never))
(show-notes)
; CHECK-NEXT: (0 1 2 3 2)
