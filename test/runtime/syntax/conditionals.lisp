; RUN: %check-all
(include "../Inputs/show.scm")

(show true false null (boolean=? #t #t #t) (boolean=? #f #f #t) (boolean=? #t #f))
; CHECK: #t #f () #t #f #f
(show-refusals (boolean=? 1 #t) (boolean=? #t #f 0))
; CHECK-NEXT: boolean=? boolean=?

(show (when 0 (note! 'a) 'b) (unless #f (note! 'c) 'd))
; CHECK-NEXT: b d
(when #f (note! 'never))
(unless '() (note! 'never))
(show-notes)
; CHECK-NEXT: (a c)

(define (half n)
  (and-let* (n ((even? n)) (result (quotient n 2)))
    (list result)))
(show (half #f) (half 3) (half 8))
; CHECK-NEXT: #f #f (4)
(show (and-let* ()) (and-let* () 1 2) (and-let* ((x 3))) (and-let* ((x 3) ((+ x 1)))))
; CHECK-NEXT: #t 2 3 4
