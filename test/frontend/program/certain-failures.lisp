;;; Calls that fail whenever they run get a warning, and nothing else does.
; RUN: %lispc check %s 2>&1 | grep -v '^ ' | FileCheck %s --implicit-check-not=warning:

(define (area width height) (* width height))
(define flexible (case-lambda ((a) a) ((a b c . more) a)))
(define-record-type point (make-point x) point? (x point-x))

(define (wrong-counts)
  ; CHECK: :[[@LINE+2]]:3: warning: 'area' takes 2 arguments, but gets 1
  ; CHECK: :4:1: note: it is defined here
  (area 1)
  ; CHECK: :[[@LINE+1]]:3: warning: 'flexible' takes 1 or at least 3 arguments, but gets 2
  (flexible 1 2)
  ; CHECK: :[[@LINE+1]]:3: warning: 'cons' takes 2 arguments, but gets 3
  (cons 1 2 3)
  ; CHECK: :[[@LINE+1]]:3: warning: 'make-point' takes 1 argument, but gets 0
  (make-point)
  ; CHECK: :[[@LINE+1]]:21: warning: 'loop' takes 1 argument, but gets 0
  (let loop ((i 0)) (loop)))

(define (wrong-values n)
  ; CHECK: :[[@LINE+1]]:3: warning: this always fails: 'car' needs a pair, but gets the empty list
  (car '())
  ; CHECK: :[[@LINE+1]]:3: warning: this always fails: '+' needs a number, but gets a string
  (+ n (symbol->string n))
  ; CHECK: :[[@LINE+1]]:3: warning: this always fails: 'cadr' needs a pair, but gets a vector
  (cadr (vector n))
  ; CHECK: :[[@LINE+1]]:3: warning: {{.*}} 'point-x' needs a record of type point, but gets a pair
  (point-x (cons n n))
  ; CHECK: :[[@LINE+1]]:3: warning: this always fails: it calls a number, which is no procedure
  ((+ n 1))
  ; CHECK: :[[@LINE+1]]:3: warning: this always fails: it divides by zero
  (modulo n 0)
  ; CHECK: :[[@LINE+1]]:3: warning: {{.*}} 'string-append' needs a string, but gets a number
  (string-append "n = " (+ n 1))
  (let ((slots (make-vector 3 0)))
    ; CHECK: :[[@LINE+1]]:5: warning: {{.*}} the index 3 is out of range for a vector of length 3
    (vector-ref slots 3))
  ; CHECK: :[[@LINE+2]]:3: warning: this always fails: '*' needs a number, but gets a symbol
  ; CHECK: :4:29: note: the call fails here
  (area n 'tall))

;; The procedure is blamed, and not its calls.
; CHECK: :[[@LINE+1]]:20: warning: this always fails: 'car'
(define (broken n) (car 1))
(define (caller) (broken 2))

(define-syntax safe-car
  (syntax-rules ()
    ((_ x) (if (list? x) (car x) #f))))
(define (fails? thunk) (guard (problem (#t #t)) (thunk) #f))
(define (meant-to-fail) (car 2))
(define (passed-by-name) (car 3))
(define changing 5)

(define (no-alarms leave)
  (let ((x 5)) (if (pair? x) (car x)))
  (let ((x 5)) (when (list? x) (car x)))
  (let ((x 5)) (unless (pair? x) (leave)) (car x))
  (let ((x #f)) (unless x (leave)) (car x))
  (let ((x 0)) (if (zero? x) 0 (/ 1 x)))
  (safe-car 5)
  (set! changing (list 1))
  (car changing)
  (guard (problem (#t 'caught)) (car 4) (area) (meant-to-fail))
  (catch (vector-ref #(1) 1) (default 0))
  (fails? (lambda () (car 5)))
  (fails? passed-by-name)
  (error "meant" 1))

(print "done")
