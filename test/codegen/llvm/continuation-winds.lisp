;;; A jump runs the winds that it crosses, though compiled code compares them in line.
; RUN: %check-all

(define latest #f)
(define (checkpoint) (call/cc (lambda (here) (set! latest here))))

(define (noisily name thunk)
  (dynamic-wind (lambda () (print "enter " name)) thunk (lambda () (print "leave " name))))

(define (descend depth at-bottom)
  (if (= depth 0) (at-bottom) (+ 1 (descend (- depth 1) at-bottom))))

;; The escape's frame is still on the stack, and then it has been saved.
(for-each (lambda (prepare)
            (print (call/cc (lambda (return)
                              (noisily 'inner
                                       (lambda () (descend 50 (lambda () (prepare) (return 1)))))))))
          (list list checkpoint))
; CHECK: enter inner
; CHECK-NEXT: leave inner
; CHECK-NEXT: 1
; CHECK-NEXT: enter inner
; CHECK-NEXT: leave inner
; CHECK-NEXT: 1

(let ((again latest))
  (when again
    (set! latest #f)
    (again #f)))
; CHECK-NEXT: enter inner
; CHECK-NEXT: leave inner
; CHECK-NEXT: 1
