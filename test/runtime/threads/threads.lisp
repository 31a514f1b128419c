; RUN: %check-all
; RUN: %check-heap
(include "../Inputs/show.scm")
(include "Inputs/spawn.scm")

(define idle (make-thread (lambda () (values 1 2)) 'idle))
(thread-specific-set! idle "mine")
(show (thread? idle) (thread? 1) (thread-name idle) (thread-specific idle))
; CHECK: #t #f idle "mine"
(show (thread-join! idle 0 'not-yet) (join-timeout-exception? (raised-by (thread-join! idle 0.001))))
; CHECK-NEXT: not-yet #t
(show (eq? idle (thread-start! idle)) (all (thread-join! idle)) (all (thread-join! idle 0)))
; CHECK-NEXT: #t (1 2) (1 2)

(define self-aware (spawn (current-thread)))
(show (eq? self-aware (thread-join! self-aware)) (eq? (current-thread) (current-thread)))
; CHECK-NEXT: #t #t

;; Neither can end unless both run at once.
(define turn 0)
(define (take-turns parity)
  (do ((round 0 (+ round 1)))
      ((= round 20) round)
    (until (= (modulo turn 2) parity))
    (set! turn (+ turn 1))))
(define partner (spawn (take-turns 1)))
(show (take-turns 0) (thread-join! partner) turn)
; CHECK-NEXT: 20 20 40

;;; Errors

(define token (list 'token))
(let ((problem (raised-by (thread-join! (spawn (raise token))))))
  (show (uncaught-exception? problem) (eq? token (uncaught-exception-reason problem))
        (terminated-thread-exception? problem) (uncaught-exception? token)))
; CHECK-NEXT: #t #t #f #f
(show (error-object-tag (uncaught-exception-reason (raised-by (thread-join! (spawn (cdr turn)))))))
; CHECK-NEXT: cdr
(show (with-exception-handler (lambda (problem) 'instead)
                              (lambda () (thread-join! (spawn (raise 1))))))
; CHECK-NEXT: instead
(show (with-exception-handler list (lambda () (eq? list (current-exception-handler)))))
; CHECK-NEXT: #t

;; A thread's first handler ends whichever thread calls it.
(define first-handler (thread-join! (spawn (current-exception-handler))))
(show (uncaught-exception-reason (raised-by (thread-join! (spawn (first-handler 'borrowed))))))
; CHECK-NEXT: borrowed

;;; Termination

(define (terminated? thread)
  (terminated-thread-exception? (raised-by (thread-join! thread))))

(define (terminate-during thunk)
  (let* ((started (make-channel))
         (thread (spawn (dynamic-wind (lambda () (channel-send! started #t))
                                      thunk
                                      (lambda () (note! 'exit-ran))))))
    (channel-receive! started)
    (thread-terminate! thread)
    (terminated? thread)))

(define (ping) (pong))
(define (pong) (ping))
(define again #f)
(show (map terminate-during
           (list (lambda () (let spin () (spin)))
                 (lambda () (let spin ((x 0.5)) (spin (* x 1.0))))
                 ping
                 (lambda () (call/cc (lambda (k) (set! again k))) (again #f))
                 (lambda () (length (for-each values (circular-list 1))))
                 (lambda () (thread-sleep! 1000))
                 (lambda () (channel-receive! (make-channel)))
                 (lambda () (thread-join! (current-thread))))))
; CHECK-NEXT: (#t #t #t #t #t #t #t #t)
(show (terminated? (spawn (thread-terminate! (current-thread)) (note! 'went-on))))
; CHECK-NEXT: #t
(let ((unstarted (make-thread list)))
  (thread-terminate! unstarted)
  (thread-terminate! idle)
  (show (terminated? unstarted) (all (thread-join! idle))))
; CHECK-NEXT: #t (1 2)
(show-notes)
; CHECK-NEXT: ()

;; None goes on for a while, not even from a system call.
(define (stops-at-once? action)
  (let* ((count 0)
         (thread (spawn (while #t (action) (set! count (+ count 1))))))
    (wait-until (lambda () (> count 0)))
    (thread-terminate! thread)
    (let ((last-count count))
      (thread-sleep! 0.001)
      (= count last-count))))
(show (every stops-at-once?
             (concatenate (make-list 10 (list (cut file-exists? "/")
                                              (lambda () (close-port (open-input-file "/dev/null"))))))))
; CHECK-NEXT: #t

;;; Time

(let ((start (time->seconds (current-time))))
  (thread-sleep! 0.01)
  (thread-sleep! (seconds->time (+ start 0.02)))
  (thread-sleep! -1)
  (show (>= (time->seconds (current-time)) (+ start 0.019)) (time? (current-time)) (time? start)))
; CHECK-NEXT: #t #t #f

(show-refusals (make-thread 1) (thread-start! idle) (thread-join! 1) (thread-join! idle 'soon)
               (thread-sleep! #f) (thread-sleep! +nan.0) (time->seconds 1)
               (uncaught-exception-reason token))
; CHECK-NEXT: make-thread thread-start! thread-join! thread-join! thread-sleep! thread-sleep! time->seconds uncaught-exception-reason
