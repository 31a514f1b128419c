;;; A loop through the receivers of captures and escapes takes constant space.
; RUN: env LISPC_STACK_LIMIT=1M LISPC_HEAP_LIMIT=64M %interpret %s | FileCheck %s
; RUN: %lispc %s -o %t && env LISPC_STACK_LIMIT=1M LISPC_HEAP_LIMIT=64M %t | FileCheck %s

(define latest #f)

(define (leave-if condition return)
  (when condition (return 'done)))

(define (capturing count)
  (call/cc (lambda (here) (set! latest here) (escaping count))))

(define (escaping count)
  (call/cc (lambda (return)
             (leave-if (= count 0) return)
             (if (even? count) (escaping (- count 1)) (capturing (- count 1))))))

(print (escaping 3000000))
; CHECK: done
