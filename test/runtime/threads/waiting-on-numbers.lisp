;;; A loop that reads a numeric vector sees the store of another thread.
; UNSUPPORTED: thread-sanitizer
; RUN: %check-all
(define flags (make-s32vector 1 0))
(thread-start! (make-thread (lambda () (thread-sleep! 0.01) (s32vector-set! flags 0 1))))
(print (let wait () (if (= (s32vector-ref flags 0) 0) (wait) 'seen)))
; CHECK: seen
