; RUN: %race
(include "../Inputs/race.scm")

;; Threads are terminated in the middle of every kind of wait, and all that they used stays sound.
(define mutex (make-mutex))
(define changed (make-condition-variable))
(define channel (make-channel 2))
(define shared (table))

(define (lock!)
  (guard (problem ((abandoned-mutex-exception? problem) #t))
    (mutex-lock! mutex)))

(define activities
  (vector (lambda () (lock!) (mutex-unlock! mutex))
          (lambda () (lock!) (mutex-unlock! mutex changed 0.001))
          (lambda () (condition-variable-signal! changed))
          (lambda () (channel-send! channel (make-vector 9 0)))
          (lambda () (vector-ref (channel-receive! channel) 8))
          (lambda () (table-set! shared (list (random 50)) (iota 9)))
          (lambda () (parallel-map iota '(100 200 300 400)))))

(define (start-and-terminate round)
  (let* ((activity (pick activities))
         (thread (thread-start! (make-thread (lambda () (while #t (activity)))))))
    (thread-sleep! (/ (below 100) 1e5))
    (thread-terminate! thread)
    (insist (guard (problem (#t (terminated-thread-exception? problem))) (thread-join! thread))
            round)))
(on-each-thread (lambda (number) (repeat 100 start-and-terminate)))
(channel-close! channel)
(print (lock!) (parallel-map length (parallel-map iota '(1 2 3)))
       (every pair? (table-values shared)))
; CHECK: #t(1 2 3)#t
