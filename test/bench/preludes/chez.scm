;;; The names of R7RS that the benchmarks use and Chez Scheme lacks or defines otherwise.

(define (square x) (* x x))
(define (arithmetic-shift number amount) (ash number amount))

;; The constructor must take every field, in order.
(define-syntax define-record-type
  (syntax-rules ()
    ((_ type (constructor . parameters) predicate (field . accessors) ...)
     (define-record-fields (type constructor predicate) () (field . accessors) ...))))

(define-syntax define-record-fields
  (syntax-rules ()
    ((_ names (done ...))
     (r6rs:define-record-type names (fields done ...) (nongenerative) (sealed #t)))
    ((_ names (done ...) (field getter) . more)
     (define-record-fields names (done ... (immutable field getter)) . more))
    ((_ names (done ...) (field getter setter) . more)
     (define-record-fields names (done ... (mutable field getter setter)) . more))))

;; As much of threads and channels as the benchmarks use. Items come out in any order.
(define-record-type channel (new-channel mutex condition items) channel?
  (mutex channel-mutex)
  (condition channel-condition)
  (items channel-items set-channel-items!))

(define (make-channel) (new-channel (make-mutex) (make-condition) '()))

(define (channel-send! channel item)
  (with-mutex (channel-mutex channel)
    (set-channel-items! channel (cons item (channel-items channel)))
    (condition-signal (channel-condition channel))))

(define (channel-receive! channel)
  (with-mutex (channel-mutex channel)
    (do () ((pair? (channel-items channel)))
      (condition-wait (channel-condition channel) (channel-mutex channel)))
    (let ((items (channel-items channel)))
      (set-channel-items! channel (cdr items))
      (car items))))

(define (make-thread thunk) thunk)

(define (thread-start! thunk)
  (let ((result (make-channel)))
    (fork-thread (lambda () (channel-send! result (thunk))))
    result))

(define thread-join! channel-receive!)
