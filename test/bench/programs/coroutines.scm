;;; Coroutines on call/cc: a pipeline of tasks passes as many numbers as the size through channels.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define-record-type queue
  (make-queue front back)
  queue?
  (front queue-front set-queue-front!)
  (back queue-back set-queue-back!))

(define (empty-queue) (make-queue '() '()))

(define (queue-empty? queue)
  (and (null? (queue-front queue)) (null? (queue-back queue))))

(define (enqueue! queue item)
  (set-queue-back! queue (cons item (queue-back queue))))

(define (dequeue! queue)
  (when (null? (queue-front queue))
    (set-queue-front! queue (reverse (queue-back queue)))
    (set-queue-back! queue '()))
  (let ((item (car (queue-front queue))))
    (set-queue-front! queue (cdr (queue-front queue)))
    item))

(define ready (empty-queue))

(define (run-next-task)
  ((dequeue! ready) #f))

(define (spawn thunk)
  (enqueue! ready (lambda (ignored) (thunk) (run-next-task))))

;; Lets the other tasks run until this one comes out of `waiting`.
(define (wait-in waiting)
  (call/cc (lambda (task)
             (enqueue! waiting task)
             (run-next-task))))

(define-record-type channel
  (make-channel items receivers)
  channel?
  (items channel-items)
  (receivers channel-receivers))

(define (send! channel item)
  (enqueue! (channel-items channel) item)
  (unless (queue-empty? (channel-receivers channel))
    (enqueue! ready (dequeue! (channel-receivers channel))))
  (wait-in ready))

(define (receive! channel)
  (when (queue-empty? (channel-items channel))
    (wait-in (channel-receivers channel)))
  (dequeue! (channel-items channel)))

;; Starts a task that sends (produce index) for each index, and returns its channel.
(define (stage count produce)
  (let ((output (make-channel (empty-queue) (empty-queue))))
    (spawn (lambda ()
             (do ((index 0 (+ index 1))) ((= index count))
               (send! output (produce index)))))
    output))

(define (pipeline count length)
  (if (= length 0)
      (stage count (lambda (index) index))
      (let ((input (pipeline count (- length 1))))
        (stage count (lambda (index) (+ (receive! input) 1))))))

(let* ((count (size-argument))
       (output (pipeline count 9)))
  (expect (sum-over count (lambda (index) (receive! output)))
          (+ (triangle count) (* 9 count))))
