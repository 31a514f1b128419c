; `eval` in the default language, over the program's top-level definitions.
; RUN: %check-all
(define counter 1)
(define (scale x) (* x counter))
(define (shout) 'compiled)
(define-syntax swap!
  (syntax-rules ()
    ((_ a b) (let ((old a)) (set! a b) (set! b old)))))
(defmacro twice (form) `(begin ,form ,form))
(define-record-type point (make-point x y) point? (x point-x) (y point-y))

(print (eval '(scale 21)))
; CHECK: 21
(eval '(twice (set! counter (* counter 2))))
(print counter " " (scale 1))
; CHECK-NEXT: 4 4
(eval '(define (shout) 'evaluated))
(print (shout))
; CHECK-NEXT: evaluated
(eval '(define fresh 9))
(print (eval '(begin (swap! fresh counter) (list fresh counter))))
; CHECK-NEXT: (4 9)

; Values, state and control pass in both directions.
(print (point-x (eval '(make-point 3 4))) (eval `(point-y ,(make-point 5 6))))
; CHECK-NEXT: 36
(print (map (eval '(lambda (x) (scale x))) '(1 2)))
; CHECK-NEXT: (9 18)
(print (call-with-values (lambda () (eval '(values 1 2))) list))
; CHECK-NEXT: (1 2)
(print (with-output-to-string (lambda () (eval '(display "captured")))))
; CHECK-NEXT: captured
(print (call/cc (lambda (escape) (eval `(begin (,escape 'escaped) 'stayed)))))
; CHECK-NEXT: escaped
(define depth (make-parameter 0))
(print (parameterize ((depth 1)) (eval '(parameterize ((depth (+ (depth) 1))) (depth)))))
; CHECK-NEXT: 2

(define (message-of form)
  (guard (error (#t (error-object-message error)))
    (eval form)))
(print (message-of '(let ((x)) x)))
; CHECK-NEXT: {{.*}}malformed 'let'{{.*}}
(print (message-of 'nowhere))
; CHECK-NEXT: unbound name:
(print (catch (eval '(car 1)) (car 'caught)) (eval '(catch (scale 'x) (* 'caught))))
; CHECK-NEXT: caughtcaught

; Local variables are out of its reach, and another environment has none of the program's.
(print (let ((counter 0)) (eval 'counter)))
; CHECK-NEXT: 9
(print (catch (eval 'counter (environment '(scheme base))) (default 'unseen)))
; CHECK-NEXT: unseen
