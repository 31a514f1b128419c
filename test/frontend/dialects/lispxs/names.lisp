#lang lispxs
; RUN: %check-all
; RUN: %lispc check --no-eval %s
(define list (lambda args args))
(define show (lambda values (write values) (write '|\n|)))

(show 12 -1.5 25e-2 3/4 1e22 1e-8 'a'b '|two words| '|a\|b\\| '"text" '[x] '1/x ''q T nil ())
; CHECK: (12 -1.5 0.25 0.75 10000000000000000000000 0.00000001 a'b two words a|b\ "text" [x] 1/x (quote q) T nil nil)
(show (quote (a (b))) (eval '(* 6 7)) (eval 5) (begin) (begin 1 2))
; CHECK-NEXT: ((a (b)) 42 5 nil 2)
(show (define x 1) (set! x (+ x 1)) x)
; CHECK-NEXT: (1 2 2)
(show ((lambda (a b) (define c (- a b)) (* c c)) 7 4) ((lambda all all)) ((lambda () 1 2)))
; CHECK-NEXT: (9 nil 2)
(show (if 0 'yes 'no) (if nil 'yes 'no) (if nil 'yes))
; CHECK-NEXT: (yes no nil)
(show (or) (or nil 2 (car nil)) (or nil nil) (and) (and 1 2) (and 1 nil (car nil)))
; CHECK-NEXT: (nil 2 nil T 2 nil)
(show (cons 1 nil) (cons '(a) '(b)) (car '((a) b)) (cdr '(a b)) (cdr '(a)))
; CHECK-NEXT: ((1) ((a) b) (a) (b) nil)
(show (symbol->number '| 1/8 |) (symbol->number '|-2e3|) (symbol? (number->symbol 0.5)))
; CHECK-NEXT: (0.125 -2000 T)
(show (symbol? 'a) (symbol? nil) (number? 1) (number? '|1|) (pair? '(1)) (pair? nil))
; CHECK-NEXT: (T nil T nil T nil)
(show (not nil) (not 0) (< 1 2) (< 2 2) (> 2 1) (> 1 2))
; CHECK-NEXT: (T nil T nil T nil)
(show (= 1 1 1) (= 1 1 2) (= 'a 'a) (= '(1 (a)) (list 1 '(a))) (= 1 '|1|) (= car car) (= nil ()))
; CHECK-NEXT: (T nil T T nil T T)
(show (len 'añb) (len 1.25) (len '||))
; CHECK-NEXT: (3 4 0)
(show (+) (+ 1) (+ 1 2 3) (+ 'a) (+ 'a 'b 'c) (-) (- 3) (- 9 2) (- 9 2 3) (- 9 2 3 1))
; CHECK-NEXT: (0 1 6 a abc 0 -3 7 4 3)
(show (- 'привет 1 4) (- 'abc 3 3) (*) (* 2 3 4) (/ 5) (/ 1 4) (/ 24 2 3))
; CHECK-NEXT: (рив {{ ?}}1 24 5 0.25 4)

(define fold (lambda (f) (list (f 12) (f 12 3) (f 12 3 2) (f 12 3 2 1))))
(show (fold +) (fold -) (fold *) (fold /) ((lambda (f) (f 'abc 0 2)) -))
; CHECK-NEXT: ((12 15 17 18) (-12 9 7 6) (12 36 72 72) (12 4 2 2) ab)
(show car fold (lambda () 1))
; CHECK-NEXT: (<function car> <function fold> <function>)

(defmacro second-form (a b) b)
(defmacro repeat (,count form) (if (> count 0) (list 'cons form (list 'repeat (- count 1) form))))
(defmacro count-values ,values (list 'quote values))
(show (second-form (car nil) x) (repeat (+ 1 2) 'r) (count-values (+ 1 1) 'a))
; CHECK-NEXT: (2 (r r r) (2 a))

(show (catch 1 (default 2)) (catch (throw 'tag 7) (ta)) (catch (throw 'tag) (tag))
      (catch (throw 'tag 7) (tags 1) (t 2 error_description)))
; CHECK-NEXT: (1 7 nil tag)

; The result gets a line of its own.
(write 'open)
'result
; CHECK-NEXT: open
; CHECK-NEXT: result
