;;; A macro neither captures the names at its use, nor is misled by them.
; RUN: %check-all

(define-syntax swap!
  (syntax-rules ()
    ((_ a b) (let ((saved a)) (set! a b) (set! b saved)))))
(let ((saved 1) (other 2))
  (swap! saved other)
  (print (list saved other)))
; CHECK: (2 1)

(define-syntax pair-up
  (syntax-rules ()
    ((_ a) (if a (list a a) 'none))))
(let ((list vector) (if 'shadowed))
  (print (pair-up 3)))
; CHECK-NEXT: (3 3)

;; A local variable named like a keyword is no keyword.
(let ((else #f) (=> 'arrow))
  (print (cond (else 'wrong) (#t => 'right))))
; CHECK-NEXT: right

;; Each use defines a variable of its own.
(define-syntax define-counter
  (syntax-rules ()
    ((_ name) (begin (define total 0)
                     (define (name) (set! total (+ total 1)) total)))))
(define-counter apples)
(define-counter pears)
(define total 'mine)
(print (list (apples) (apples) (pears) total))
; CHECK-NEXT: (1 2 1 mine)

(define-syntax define-constant-syntax
  (syntax-rules ()
    ((_ name value) (define-syntax name (syntax-rules () ((_) value))))))
(let ((x 'outer))
  (define-constant-syntax outer-x x)
  (let ((x 'inner))
    (print (list (outer-x) x))))
; CHECK-NEXT: (outer inner)

(let ((which (lambda () 'procedure)))
  (let-syntax ((which (syntax-rules () ((_) 'macro)))
               (ask (syntax-rules () ((_) (which)))))
    (print (ask)))
  (letrec-syntax ((which (syntax-rules () ((_) 'macro)))
                  (ask (syntax-rules () ((_) (which)))))
    (print (ask))))
; CHECK-NEXT: procedure
; CHECK-NEXT: macro

;; A quoted name from a template is the plain symbol.
(print (eq? (pair-up #f) 'none))
; CHECK-NEXT: #t

;; Defining a built-in's name changes no other built-in.
(define (append . lists) 'replaced)
(print `(,@(list 1 2) 3) (append))
; CHECK-NEXT: (1 2 3)replaced
