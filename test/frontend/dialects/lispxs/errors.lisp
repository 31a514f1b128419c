#lang lispxs
; RUN: %check-all
(define list (lambda args args))
(defmacro try (form)
  (list 'begin (list 'write (list 'catch form '(default error_description))) '(write '|\n|)))

(try (/ 1 0))
; CHECK: /: zero division
(try (car nil))
; CHECK-NEXT: car: expected a pair, got nil
(try (cdr 'a))
; CHECK-NEXT: cdr: expected a pair, got a
(try (cons 1 2))
; CHECK-NEXT: cons: expected a pair or nil as the second argument, got 2
(try (+ 1 'a))
; CHECK-NEXT: +: expected a number, got a
(try (+ 'a 1))
; CHECK-NEXT: +: expected a symbol, got 1
(try (- 'abc 2 9))
; CHECK-NEXT: -: the range is not within the symbol: abc 2 9
(try (* 2 '(1)))
; CHECK-NEXT: *: expected a number, got (1)
(try (< 'a 1))
; CHECK-NEXT: <: expected a number, got a
(try (len nil))
; CHECK-NEXT: len: expected a symbol, got nil
(try (symbol->number 'one))
; CHECK-NEXT: symbol->number: expected a symbol that spells a number, got one
(try (number->symbol 'one))
; CHECK-NEXT: number->symbol: expected a number, got one
(try (load 'no-such-file))
; CHECK-NEXT: load: cannot read the file no-such-file
(try missing)
; CHECK-NEXT: call: unknown name: missing
(try (set! missing 1))
; CHECK-NEXT: call: unknown name: missing
(try (1 2))
; CHECK-NEXT: call: expected a procedure, got 1
(try ((lambda (a) a)))
; CHECK-NEXT: call: lambda: expected 1 argument, got 0
(try (car 1 2))
; CHECK-NEXT: call: car: expected 1 argument, got 2
(try (if))
; CHECK-NEXT: if: malformed; expected (if condition then [else])
(try (lambda (a a) a))
; CHECK-NEXT: lambda: malformed; expected (lambda (symbol ...) body ...)
(try (define 1 2))
; CHECK-NEXT: define: malformed; expected (define symbol expression)
(try (catch 1 ((a) 2)))
; CHECK-NEXT: catch: malformed; expected (catch body (tag expression ...) ...)

(define early (lambda () late))
(write (catch (early) (call: 'too-early)))
(define late '|!\n|)
(write (early))
; CHECK-NEXT: too-early!

; A handler is outside its own catch.
(catch (catch (throw 'a) (a (throw 'b 1)) (b 2)) (b))
; CHECK-NEXT: 1
