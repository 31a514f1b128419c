; RUN: %check-all
; RUN: %check-heap
(include "../Inputs/show.scm")
(include "Inputs/spawn.scm")

(define (drain channel)
  (let ((item (channel-receive! channel)))
    (if (eof-object? item) '() (cons item (drain channel)))))

(define unlimited (make-channel))
(for-each (cut channel-send! unlimited <>) '(1 #f ()))
(channel-close! unlimited)
(channel-close! unlimited)
(show (channel? unlimited) (channel? '()) (drain unlimited) (drain unlimited))
; CHECK: #t #f (1 #f ()) ()

;; Whether a sender of so many items is still waiting, and then what arrives.
(define (send-into capacity count)
  (let* ((channel (make-channel capacity))
         (sender (spawn (for-each (cut channel-send! channel <>) (iota count))
                        (channel-close! channel)
                        'sent)))
    (list (thread-join! sender (and (> count capacity) 0.02) 'waits) (drain channel))))
(show (send-into 2 2) (send-into 2 3) (send-into 0 1))
; CHECK-NEXT: (sent (0 1)) (waits (0 1 2)) (waits (0))

;; Closing wakes all who wait.
(let* ((empty (make-channel))
       (full (make-channel 1))
       (receivers (list-tabulate 3 (lambda (index) (spawn (eof-object? (channel-receive! empty))))))
       (sender (begin (channel-send! full 1) (spawn (raised-by (channel-send! full 2))))))
  (thread-sleep! 0.01)
  (channel-close! empty)
  (channel-close! full)
  (show (map thread-join! receivers) (error-object-message (thread-join! sender)) (drain full)))
; CHECK-NEXT: (#t #t #t) "the channel is closed" (1)

;; Each item arrives once, and those of one sender in order.
(define (exchange capacity)
  (let* ((channel (make-channel capacity))
         (receivers (list-tabulate 3 (lambda (index) (spawn (drain channel)))))
         (items (list-tabulate 3 (lambda (sender) (iota 300 (* sender 300)))))
         (senders (map (lambda (own) (spawn (for-each (cut channel-send! channel <>) own))) items)))
    (for-each thread-join! senders)
    (channel-close! channel)
    (let ((received (map thread-join! receivers)))
      (and (equal? (sort (concatenate received) <) (iota 900))
           (every (lambda (own) (apply < -2 -1 (filter (cut < <> 300) own))) received)))))
(show (map exchange '(#f 0 1 7)))
; CHECK-NEXT: (#t #t #t #t)

;; A receiver that is terminated takes no item with it.
(let* ((channel (make-channel))
       (first (spawn (channel-receive! channel)))
       (second (spawn (channel-receive! channel))))
  (thread-terminate! first)
  (channel-send! channel 'item)
  (show (thread-join! second)))
; CHECK-NEXT: item

(show-refusals (make-channel -1) (make-channel 1.5) (channel-send! unlimited 1) (channel-receive! 1))
; CHECK-NEXT: make-channel make-channel channel-send! channel-receive!

;;; Atomic boxes

(define box (make-atomic-box 'a))
(show (atomic-box? box) (atomic-box? 'a) (atomic-box-compare-and-swap! box 'other 'b)
      (atomic-box-compare-and-swap! box 'a 'c) (atomic-box-swap! box '()) (atomic-box-ref box))
; CHECK-NEXT: #t #f a a c ()

(define (push! item)
  (let ((old (atomic-box-ref box)))
    (unless (eq? old (atomic-box-compare-and-swap! box old (cons item old)))
      (push! item))))
(for-each thread-join! (list-tabulate 4 (lambda (n) (spawn (for-each push! (iota 500 (* n 500)))))))
(show (equal? (sort (atomic-box-ref box) <) (iota 2000)))
; CHECK-NEXT: #t
(show-refusals (atomic-box-ref 1) (atomic-box-set! '(1) 2))
; CHECK-NEXT: atomic-box-ref atomic-box-set!
