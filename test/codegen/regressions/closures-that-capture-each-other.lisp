;;; Closures that capture each other are local to their call, also beside a long top level.
; RUN: %check-all

(define-syntax many
  (syntax-rules ()
    ((_ () form) form)
    ((_ (step . steps) form) (begin (many steps form) (many steps form)))))

(define (nested-states depth)
  (define (first message) (if (eq? message 'depth) depth second))
  (define (second message) (if (eq? message 'depth) (- depth) first))
  (if (= depth 0)
      '()
      (let ((inner (nested-states (- depth 1))))
        (cons first (cons second inner)))))

(many (1 2 3 4 5 6 7 8 9) (display ""))
(print (map (lambda (state) ((state 'next) 'depth)) (nested-states 3)))
; CHECK: (-3 3 -2 2 -1 1)
