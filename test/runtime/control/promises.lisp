; RUN: %check-all
(include "../Inputs/show.scm")

(define once (delay (note! 'computed)))
(show (promise? once) (promise? 1) (force once) (force once) (force 7))
; CHECK: #t #f computed computed 7
(show-notes)
; CHECK-NEXT: (computed)
(show (force (make-promise 1)) (eq? once (make-promise once)) (promise? (force (delay once))))
; CHECK-NEXT: 1 #t #t

(define (countdown n)
  (if (= n 0) (delay 'done) (delay-force (countdown (- n 1)))))
(show (force (countdown 200000)))
; CHECK-NEXT: done

; The first force to finish gives the value.
(define entered? #f)
(define nested
  (delay (if entered?
             'inner
             (begin (set! entered? #t) (force nested) 'outer))))
(show (force nested))
; CHECK-NEXT: inner

(show-refusals (force (delay-force 1)))
; CHECK-NEXT: force

(define itself (delay itself))
(show (force itself) (delay 1))
; CHECK-NEXT: #<promise> #<promise>
