; RUN: %cc -O2 -fPIC -c %S/Inputs/functions.c -o %t.o && %cc -shared %t.o -o %t.so
; RUN: not %interpret %t.so %s 2>&1 | FileCheck --match-full-lines %s
; RUN: %lispc %s %t.o -o %t && not env LISPC_GC_STRESS=1 %t 2>&1 | FileCheck --match-full-lines %s

(define-foreign sum-of ((maybe (callback (int) int)) int) int)
(define-foreign finished-calls () int)
(define-foreign mix ((callback (int8 uint64 double string bool pointer) float)) double)
(define-foreign keep (pointer) void)
(define-foreign call-kept (int) int)
(define-foreign call-kept-on-another-thread () int)

(define (message-of thunk)
  (guard (error ((error-object? error) (error-object-message error)))
    (thunk)))

(print (sum-of (lambda (outer) (sum-of (lambda (inner) (* outer inner)) 3)) 4) " " (sum-of #f 3))
; CHECK: 18 0
(print (mix (lambda arguments (write arguments) 1/2)))
; CHECK-NEXT: (-3 18446744073709551615 0.5 "naïve" #t #f)0.5

;; Only C refers to this closure.
(define pointer
  (let ((terms (iota 5)))
    (foreign-callback (int) int (lambda (factor) (* factor (apply + terms))))))
(keep pointer)
(for-each make-vector (make-list 30 100000))
(print (call-kept 3))
; CHECK-NEXT: 30
(print (call-kept-on-another-thread))
; CHECK-NEXT: 10
(free-foreign-callback! pointer)
(print (message-of (lambda () (free-foreign-callback! pointer))))
; CHECK-NEXT: expected a callback that has not been freed, got

;; The error waits until C has returned, and no further callback runs.
(let ((before (finished-calls)))
  (guard (object (#t (print " caught " object " after " (- (finished-calls) before))))
    (sum-of (lambda (index)
              (dynamic-wind (lambda () (display index))
                            (lambda () (if (= index 2) (raise (list 'odd)) 0))
                            (lambda () (display "."))))
            5)))
; CHECK-NEXT: 0.1.2. caught (odd) after 1
(print (catch (sum-of (lambda (_) (sum-of (lambda (_) (throw 'deep 9)) 1)) 1) (deep)))
; CHECK-NEXT: 9
(print (message-of (lambda () (sum-of (lambda (_) "text") 1))))
; CHECK-NEXT: expected an exact integer from -2147483648 to 2147483647, got
(print (message-of (lambda () (sum-of 5 1))))
; CHECK-NEXT: expected a procedure, got

;; Continuations work inside a callback, and do not cross its edge.
(print (sum-of (lambda (limit)
                 (let* ((count 0) (again (call/cc values)))
                   (set! count (+ count 1))
                   (if (< count limit) (again again) (guard (_ (#t count)) (raise 'oops)))))
               4))
; CHECK-NEXT: 7
(print (message-of (lambda () (call/cc (lambda (escape) (sum-of (lambda (_) (escape 1)) 1))))))
; CHECK-NEXT: cannot jump into or out of a call from C
(define inside #f)
(sum-of (lambda (_) (call/cc (lambda (here) (set! inside here) 0))) 1)
(print (message-of (lambda () (inside 1))))
; CHECK-NEXT: cannot jump into or out of a call from C

;; What nothing can catch is reported where it happens.
(sum-of (lambda (index)
          (vector-ref (make-vector index) index))
        1)
; CHECK-NEXT: {{.*}}callbacks.lisp:[[@LINE-2]]:11: error: vector-ref: index out of range{{.*}}
