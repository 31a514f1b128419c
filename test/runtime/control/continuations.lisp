; RUN: %check-all
(include "../Inputs/show.scm")

(show (+ 1 (call/cc (lambda (return) (* 10 (return 2)))))
      (call-with-current-continuation procedure?)
      (all (call/cc (lambda (return) (return 1 2 3))))
      (all (call/cc (lambda (return) (return)))))
; CHECK: 3 #t (1 2 3) ()

; Re-entry does not undo assignments.
(let ((again #f) (turns 0))
  (note! (call/cc (lambda (k) (set! again k) 'start)))
  (set! turns (+ turns 1))
  (when (< turns 3)
    (again turns)))
(show-notes)
; CHECK-NEXT: (start 1 2)

(define (within name thunk)
  (dynamic-wind (lambda () (note! (list '+ name)) (values 'stray 'values))
                thunk
                (lambda () (note! (list '- name)) (values 'stray 'values))))

(show (all (within 'a (lambda () (values 1 2))))
      (all (call/cc (lambda (return) (within 'b (lambda () (return 3 4)))))))
; CHECK-NEXT: (1 2) (3 4)
(show-notes)
; CHECK-NEXT: ((+ a) (- a) (+ b) (- b))

; A jump crosses only the winds that the two ends do not share.
(within 'shared
        (lambda ()
          (let ((back (within 'a (lambda () (within 'b (lambda () (call/cc values)))))))
            (when back
              (within 'c (lambda () (back #f)))))))
(show-notes)
; CHECK-NEXT: ((+ shared) (+ a) (+ b) (- b) (- a) (+ c) (- c) (+ a) (+ b) (- b) (- a) (- shared))

; An `after` thunk has the handlers of its dynamic-wind, and not those of the jump.
(define (handling name thunk)
  (with-exception-handler (lambda (object) (note! name)) thunk))
(call/cc
 (lambda (return)
   (handling 'outer
             (lambda ()
               (dynamic-wind list
                             (lambda () (handling 'inner return))
                             (lambda () (raise-continuable 0)))))))
(show-notes)
; CHECK-NEXT: (outer)

(show-refusals (dynamic-wind list list 5))
; CHECK-NEXT: dynamic-wind
