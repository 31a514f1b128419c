#lang lispxs
; RUN: %check-all
(define list (lambda args args))
(define show (lambda values (write values) (write '|\n|)))
; The compiler cannot see through this.
(define hidden (lambda (form) form))

(define x 'outer)
(define locals (lambda (a)
  (define before x)
  (eval (hidden '(begin (set! a (* a 2)) (define x 'inner))))
  (list a before x ((lambda () x)))))
(show (locals 4) x)
; CHECK: ((8 outer inner inner) outer)

; Forms of one shape share a translation, but not their constants.
(define sum (lambda (n total) (if (= n 0) total (sum (- n 1) (eval (list '+ total n))))))
(define quoted (lambda (datum) (eval (list 'quote datum))))
(define adder (lambda (n) (eval (list 'lambda '(m) (list '+ 'm n)))))
(define add1 (adder 1))
(define add2 (adder 2))
(show (sum 1000 0) (quoted '(a b)) (quoted 'c) (add1 10) (add2 10))
; CHECK-NEXT: (500500 (a b) c 11 12)

; Mistakes in evaluated code are ordinary errors.
(define try (lambda (form) (catch (eval form) (default error_description))))
(show (try '(car 1)) (try 'nowhere) (try '(throw 'mine)) (try '(quote)))
; CHECK-NEXT: (car: expected a pair, got 1 call: unknown name: nowhere mine quote: malformed; expected (quote expression))
(define thrower (lambda () (throw 'compiled 3)))
(show (eval (hidden '(catch (thrower) (compiled)))))
; CHECK-NEXT: (3)

; A macro runs at each call, in the scope of its definition, and its result in that of the call.
(define uses 0)
(defmacro tick (name) (set! uses (+ uses 1)) (list 'define name uses))
(define ticks (lambda (uses) (tick first) (tick second) (list uses first second)))
(show (ticks 'local) (ticks 'local))
; CHECK-NEXT: ((local 1 2) (local 3 4))

; An operator may turn out to be a macro or a special form.
(defmacro double! (name) (list 'set! name (list '* 2 name)))
(define operate (lambda (operator n) (operator n) n))
(show (operate double! 4) (operate - 4) (operate quote 4) ((if T or and) nil 5))
; CHECK-NEXT: (8 4 4 5)
(show (eval (hidden '((lambda (if) (if 1 2)) list))))
; CHECK-NEXT: ((1 2))
(eval (hidden '(defmacro made-late (a b) b)))
(show (made-late (car nil) 'defined))
; CHECK-NEXT: (defined)

; A function has the name of its definition there too.
(eval (hidden '(define named-late (lambda (x) x))))
(show named-late)
; CHECK-NEXT: (<function named-late>)
