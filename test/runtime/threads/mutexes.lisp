; RUN: %check-all
; RUN: %check-heap
(include "../Inputs/show.scm")
(include "Inputs/spawn.scm")

(define mutex (make-mutex 'door))
(mutex-specific-set! mutex 5)
(show (mutex? mutex) (mutex? 'door) (mutex-name mutex) (mutex-specific mutex) (mutex-state mutex))
; CHECK: #t #f door 5 not-abandoned
(show (mutex-lock! mutex) (eq? (mutex-state mutex) (current-thread)) (mutex-lock! mutex 0)
      (thread-join! (spawn (mutex-lock! mutex 0.001))))
; CHECK-NEXT: #t #t #f #f

;; Any thread may unlock it.
(show (thread-join! (spawn (mutex-unlock! mutex))) (mutex-lock! mutex #f #f) (mutex-state mutex))
; CHECK-NEXT: #t #t not-owned
(mutex-unlock! mutex)

(define count 0)
(define (add-many)
  (do ((round 0 (+ round 1)))
      ((= round 2000))
    (mutex-lock! mutex)
    (set! count (car (list (+ count 1))))
    (mutex-unlock! mutex)))
(for-each thread-join! (list-tabulate 4 (lambda (index) (spawn (add-many)))))
(show count)
; CHECK-NEXT: 8000

;;; Abandoned mutexes

(thread-join! (spawn (mutex-lock! mutex)))
(show (mutex-state mutex) (abandoned-mutex-exception? (raised-by (mutex-lock! mutex)))
      (eq? (mutex-state mutex) (current-thread)))
; CHECK-NEXT: abandoned #t #t
(mutex-unlock! mutex)

;; The end of its owner wakes a thread that waits already.
(define owner (spawn (mutex-lock! mutex) (thread-sleep! 1000)))
(wait-until (lambda () (eq? (mutex-state mutex) owner)))
(spawn (thread-sleep! 0.01) (thread-terminate! owner))
(show (abandoned-mutex-exception? (raised-by (mutex-lock! mutex))))
; CHECK-NEXT: #t
(mutex-unlock! mutex)
(show (mutex-lock! mutex #f owner) (mutex-state mutex))
; CHECK-NEXT: #t abandoned
(mutex-unlock! mutex)

;;; Condition variables

(define changed (make-condition-variable 'changed))
(condition-variable-specific-set! changed 6)
(show (condition-variable? changed) (condition-variable? mutex) (condition-variable-name changed)
      (condition-variable-specific changed))
; CHECK-NEXT: #t #f changed 6

;; A signal that nobody waits for is lost.
(condition-variable-signal! changed)
(mutex-lock! mutex)
(show (mutex-unlock! mutex changed 0.001) (mutex-state mutex))
; CHECK-NEXT: #f not-abandoned

(define waiting 0)
(define woken (make-channel))
(define (start-waiter name)
  (let ((before waiting))
    (spawn (mutex-lock! mutex)
           (set! waiting (+ waiting 1))
           (channel-send! woken (list name (mutex-unlock! mutex changed))))
    (wait-until (lambda () (and (> waiting before) (eq? (mutex-state mutex) 'not-abandoned))))))
(for-each start-waiter '(first second third))
(condition-variable-signal! changed)
(show (channel-receive! woken))
; CHECK-NEXT: (first #t)
(condition-variable-broadcast! changed)
(show (lset= equal? '((second #t) (third #t))
             (list (channel-receive! woken) (channel-receive! woken))))
; CHECK-NEXT: #t

(show-refusals (mutex-lock! 1) (mutex-lock! mutex 'soon) (mutex-lock! mutex #f 'me)
               (mutex-unlock! mutex mutex) (mutex-state changed) (condition-variable-signal! mutex))
; CHECK-NEXT: mutex-lock! mutex-lock! mutex-lock! mutex-unlock! mutex-state condition-variable-signal!
