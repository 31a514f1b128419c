;;; Helpers for tests of threads.

(define-syntax spawn
  (syntax-rules ()
    ((_ . body) (thread-start! (make-thread (lambda () . body))))))

;; What the expression raises.
(define-syntax raised-by
  (syntax-rules ()
    ((_ expression) (guard (object (#t object)) (list 'returned expression)))))

(define (wait-until ready?)
  (unless (ready?)
    (thread-yield!)
    (wait-until ready?)))
