;;; A backtrace shows the calls that a continuation has moved to the heap.
; RUN: not %interpret %s 2>&1 | FileCheck %s
; RUN: not %lispc run -O0 %s 2>&1 | FileCheck %s

(define latest #f)

(define (descend depth)
  (if (= depth 0)
      (+ 1 (call/cc (lambda (here) (set! latest here) (list-tail '() 1))))
      (+ 1 (descend (- depth 1)))))

(print (descend 50))
; CHECK: frames.lisp:9:55: error:
; CHECK: in descend at {{.*}}frames.lisp:10:12
; CHECK-NEXT: the call above repeats 49 more times
; CHECK-NEXT: in the top level at {{.*}}frames.lisp:12:8
