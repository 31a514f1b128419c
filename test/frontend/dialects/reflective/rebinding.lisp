#lang lispxs
; Compiled code follows when evaluated code changes a name that it relies on.
; RUN: %check-all
(define list (lambda args args))
(define show (lambda values (write values) (write '|\n|)))
(define run (lambda (form) (eval form)))

(define product (lambda (change) (define before (* 5 3)) (run change) (list before (* 5 3))))
(show (product '(set! * +)))
; CHECK: ((15 8))

; A function that cannot reach the evaluator tests on entry all that its callees rely on.
(define halve (lambda (x) (/ x 2)))
(define quarter (lambda (x) (halve (halve x))))
(define halver (lambda () (lambda (x) (/ x 2))))
(define kept (halver))
(show (quarter 8) (run '(begin (set! / -) nil)) (quarter 8) (kept 10))
; CHECK-NEXT: (2 nil 4 8)

(define helper (lambda (x) 'original))
(define caller (lambda (x) (helper (+ x 1))))
(show (caller 1) (run '(begin (set! helper (lambda (x) x)) nil)) (caller 1))
; CHECK-NEXT: (original nil 2)
(run '(begin (defmacro quoting (x) (list 'quote x)) (set! helper quoting)))
(show (caller 1))
; CHECK-NEXT: ((+ x 1))

; An expansion is stale once its macro, or a constant that the macro read, has changed.
(define limit 1)
(defmacro with-limit () limit)
(define limited (lambda () (with-limit)))
(show (limited) (run '(set! limit 2)) (limited) (with-limit))
; CHECK-NEXT: (1 2 2 2)
(defmacro which () ''old)
(define asks (lambda () (which)))
(eval (car '((defmacro which () ''new))))
(show (asks) (which))
; CHECK-NEXT: (new new)

(define choose (lambda (a b) (or a b)))
(show (choose 1 2))
; CHECK-NEXT: (1)
(run '(set! or and))
(show (choose 1 2) (or 1 2))
; CHECK-NEXT: (2 2)

; The program's own text may rebind a special form too.
(define assign set!)
(defmacro guarded (name value)
  (if (= name 'limit) (throw 'protected))
  (list assign name value))
(set! set! guarded)
(list (catch (set! limit 3) (protected limit)) (set! choose 4) choose)
; CHECK-NEXT: (2 4 4)
