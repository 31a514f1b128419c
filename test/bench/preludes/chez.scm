;;; The names of R7RS that the benchmarks use and Chez Scheme lacks or defines otherwise.

(define (square x) (* x x))
(define (arithmetic-shift number amount) (ash number amount))

;; The constructor must take every field, in order.
;; A recursive macro would take quadratic time in the fields, which would count against Chez.
(define-syntax define-record-type
  (lambda (form)
    (define (convert field)
      (syntax-case field ()
        ((name getter) #'(immutable name getter))
        ((name getter setter) #'(mutable name getter setter))))
    (syntax-case form ()
      ((_ type (constructor . parameters) predicate field ...)
       #`(r6rs:define-record-type (type constructor predicate)
           (fields #,@(map convert #'(field ...)))
           (nongenerative)
           (sealed #t))))))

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
