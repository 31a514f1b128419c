;;; Each entry of a top-level `let` has its own variable, even where the top level is cut in parts.
; RUN: %check-all

(defmacro padding () `(begin ,@(make-list 400 '(write-string ""))))

(define pending '())
(define (pause value)
  (call/cc (lambda (here) (set! pending (append pending (list here))) value)))

(define turns 0)
(let ((entry (pause 'first)))
  (padding)
  (pause #f)
  (print entry))

(set! turns (+ turns 1))
(if (< turns 3) ((list-ref pending (- turns 1)) 'second))
; CHECK: first
; CHECK-NEXT: second
; CHECK-NEXT: first
