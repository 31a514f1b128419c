;;; The thunks of `dynamic-wind` run under the handlers of its call, even while the frame of such a
;;; `guard` is not on the stack.
; RUN: %check-all

(define (nested depth thunk)
  (if (= depth 0) (thunk) (car (list (nested (- depth 1) thunk)))))

;; On the way out the frame is there.
(print (guard (problem (#t (list 'caught problem)))
         (call/cc (lambda (leave)
                    (dynamic-wind list (lambda () (leave 1)) (lambda () (raise 'after)))))))
; CHECK: (caught after)

(define again #f)
(define entries 0)
(define (enter)
  (set! entries (+ entries 1))
  (print (guard (problem (#t 'own-guard)) (raise entries)))
  (if (= entries 2) (raise 'before)))

(with-exception-handler
 (lambda (problem)
   (print (error-object-message problem))
   (flush-output-port)
   (emergency-exit 0))
 (lambda ()
   (guard (problem ((symbol? problem) problem))
     (dynamic-wind enter (lambda () (call/cc (lambda (here) (set! again here)))) list))
   (nested 50 again)))
; CHECK-NEXT: own-guard
; CHECK-NEXT: own-guard
; CHECK-NEXT: cannot escape to a call that has returned
