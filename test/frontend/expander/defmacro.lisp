;;; Macros that are code run in the compiler, and leave no evaluator in the program.
; RUN: %interpret %s | FileCheck --match-full-lines %s
; RUN: %run --no-eval %s | FileCheck --match-full-lines %s

(defmacro if-it (test consequent alternative)
  `(let ((it ,test)) (if it ,consequent ,alternative)))
(print (if-it (memq 'b '(a b c)) it 'absent))
; CHECK: (b c)

(defmacro twice (form)
  (let ((value (gensym)))
    `(let ((,value ,form)) (list ,value ,value))))
(define value 0)
(print (twice (begin (set! value (+ value 1)) value)))
; CHECK-NEXT: (1 1)

(define (squares-below limit) (map square (iota limit)))
(defmacro square-table (limit) (list->vector (squares-below limit)))
(print (square-table 5))
; CHECK-NEXT: #(0 1 4 9 16)

(defmacro define-all (value . names)
  `(begin ,@(map (lambda (name) `(define ,name ,value)) names)))
(define (sum) (define-all 2 a b c) (+ a b c))
(print (sum))
; CHECK-NEXT: 6

(print (macro-expand (define-all 1 x y)) (macro-expand (car x)))
; CHECK-NEXT: (begin (define x 1) (define y 1))(car x)

;; What a macro did to a variable in the compiler does not reach the program.
(define uses 0)
(defmacro next-use () (set! uses (+ uses 1)) uses)
(print (list (next-use) (next-use) uses))
; CHECK-NEXT: (1 2 0)
