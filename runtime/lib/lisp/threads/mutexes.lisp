;;; The mutexes and condition variables of SRFI 18. Locks are taken in this order: a condition
;;; variable's, a mutex's, a thread's.
;;;
;;; A thread keeps no list of what it owns: a mutex counts as abandoned once its owner has ended.
;;; Only while others wait for a mutex does its owner *watch* it, so as to wake them if it ends.

(define-record-type %mutex
  (%make-mutex name specific lock queue state watcher)
  %mutex?
  (name %mutex-name)
  (specific %mutex-specific %set-mutex-specific!)
  (lock %mutex-lock)
  (queue %mutex-queue)
  ;; Its owner, not-owned, or not-abandoned.
  (state %mutex-state %set-mutex-state!)
  ;; The thunk in its owner's list, or #f.
  (watcher %mutex-watcher %set-mutex-watcher!))

(define-syntax %expect-mutex
  (syntax-rules ()
    ((_ mutex) (%expect (%mutex? mutex) "a mutex" mutex))))

;;> Whether the object is a mutex.
(define (mutex? object)
  (%mutex? object))

;;> (make-mutex [name]) A new mutex, which is not locked.
(define make-mutex
  (%lambda/default ((name (%unspecified)))
    (%make-mutex name (%unspecified) (%make-lock) (%make-queue) 'not-abandoned #f)))

;;> The name that it was made with.
(define (mutex-name mutex)
  (%expect-mutex mutex)
  (%mutex-name mutex))

;;> The object that the program has stored in it.
(define (mutex-specific mutex)
  (%expect-mutex mutex)
  (%mutex-specific mutex))

;;> Stores an object in it.
(define (mutex-specific-set! mutex object)
  (%expect-mutex mutex)
  (%set-mutex-specific! mutex object))

;;> Its owner, or one of `not-owned`, `abandoned` and `not-abandoned`.
(define (mutex-state mutex)
  (%expect-mutex mutex)
  (%with-lock (%mutex-lock mutex) (%present-state mutex)))

(define (%present-state mutex)
  (let ((state (%mutex-state mutex)))
    (if (and (%thread? state) (%thread-ended? state)) 'abandoned state)))

(define (%mutex-free? mutex)
  (let ((state (%present-state mutex)))
    (or (eq? state 'not-abandoned) (eq? state 'abandoned))))

(define (%watch-owner! mutex)
  (define (wake)
    (%with-lock (%mutex-lock mutex) (%wake-all! (%mutex-queue mutex))))
  (let ((owner (%mutex-state mutex)))
    (when (and (%thread? owner) (not (%mutex-watcher mutex)))
      (%with-lock (%thread-lock owner)
        (cond ((%thread-ended? owner)
               (%wake-all! (%mutex-queue mutex)))
              (else
               (%set-thread-watched! owner (cons wake (%thread-watched owner)))
               (%set-mutex-watcher! mutex wake)))))))

(define (%change-owner! mutex state)
  (when (%mutex-watcher mutex)
    (let ((owner (%mutex-state mutex)))
      (%with-lock (%thread-lock owner)
        (%set-thread-watched! owner (delete (%mutex-watcher mutex) (%thread-watched owner) eq?))))
    (%set-mutex-watcher! mutex #f))
  (%set-mutex-state! mutex state))

;;> (mutex-lock! mutex [timeout [thread]]) Waits for the mutex and locks it. It gives `#f` if the
;;>   time runs out.
(define mutex-lock!
  (case-lambda
    ((mutex) (%lock-mutex! mutex #f (current-thread)))
    ((mutex timeout) (%lock-mutex! mutex (%deadline-of (%who) timeout) (current-thread)))
    ((mutex timeout thread)
     (%expect (or (not thread) (%thread? thread)) "a thread or #f" thread)
     (%lock-mutex! mutex (%deadline-of (%who) timeout) (or thread 'not-owned)))))

(define (%lock-mutex! mutex deadline owner)
  (unless (%mutex? mutex)
    (%raise-wrong-type 'mutex-lock! "a mutex" mutex))
  (case (%with-lock (%mutex-lock mutex) (%take-mutex! mutex deadline owner))
    ((#f) #f)
    ((abandoned)
     (raise-continuable (%make-error 'mutex-lock! "its owner ended without unlocking the mutex" '()
                                     %abandoned-mutex-category)))
    (else #t)))

;; Gives the state in which it found the mutex free, or #f at the deadline.
(define (%take-mutex! mutex deadline owner)
  (and (%await (or (%mutex-free? mutex)
                   (begin (%watch-owner! mutex) (%mutex-free? mutex)))
               (%mutex-lock mutex) (%mutex-queue mutex) deadline 'mutex-lock!)
       (let ((found (%present-state mutex)))
         ;; An owner that has ended never gave the mutex up. Its own lock hands over what it did.
         (when (eq? found 'abandoned)
           (%with-lock (%thread-lock (%mutex-state mutex)) #t))
         (%change-owner! mutex owner)
         (unless (%queue-empty? (%mutex-queue mutex))
           (%watch-owner! mutex))
         found)))

;;> (mutex-unlock! mutex [condition-variable [timeout]]) Unlocks the mutex, and then waits on the
;;>   condition variable.
(define mutex-unlock!
  (case-lambda
    ((mutex)
     (%expect-mutex mutex)
     (%free-mutex! mutex)
     #t)
    ((mutex variable) (%unlock-and-wait! mutex variable #f))
    ((mutex variable timeout) (%unlock-and-wait! mutex variable timeout))))

(define (%free-mutex! mutex)
  (%with-lock (%mutex-lock mutex)
    (%change-owner! mutex 'not-abandoned)
    (%wake-first! (%mutex-queue mutex))))

;;> Whether it was raised because a mutex's owner ended without unlocking it.
(define (abandoned-mutex-exception? object)
  (%error-of-category? object %abandoned-mutex-category))

;;; Condition variables

(define-record-type %condition-variable
  (%make-condition-variable name specific lock queue)
  %condition-variable?
  (name %condition-name)
  (specific %condition-specific %set-condition-specific!)
  (lock %condition-lock)
  (queue %condition-queue))

(define-syntax %expect-condition-variable
  (syntax-rules ()
    ((_ variable) (%expect (%condition-variable? variable) "a condition variable" variable))))

;;> Whether the object is a condition variable.
(define (condition-variable? object)
  (%condition-variable? object))

;;> (make-condition-variable [name]) A new condition variable.
(define make-condition-variable
  (%lambda/default ((name (%unspecified)))
    (%make-condition-variable name (%unspecified) (%make-lock) (%make-queue))))

;;> The name that it was made with.
(define (condition-variable-name variable)
  (%expect-condition-variable variable)
  (%condition-name variable))

;;> The object that the program has stored in it.
(define (condition-variable-specific variable)
  (%expect-condition-variable variable)
  (%condition-specific variable))

;;> Stores an object in it.
(define (condition-variable-specific-set! variable object)
  (%expect-condition-variable variable)
  (%set-condition-specific! variable object))

;;> Wakes one thread that waits on it.
(define (condition-variable-signal! variable)
  (%expect-condition-variable variable)
  (%with-lock (%condition-lock variable) (%wake-first! (%condition-queue variable)))
  (%unspecified))

;;> Wakes all the threads that wait on it.
(define (condition-variable-broadcast! variable)
  (%expect-condition-variable variable)
  (%with-lock (%condition-lock variable) (%wake-all! (%condition-queue variable)))
  (%unspecified))

(define (%unlock-and-wait! mutex variable timeout)
  (unless (%mutex? mutex)
    (%raise-wrong-type 'mutex-unlock! "a mutex" mutex))
  (unless (%condition-variable? variable)
    (%raise-wrong-type 'mutex-unlock! "a condition variable" variable))
  (let ((deadline (%deadline-of 'mutex-unlock! timeout))
        (lock (%condition-lock variable))
        (queue (%condition-queue variable)))
    (%with-lock lock
      (let ((waiter (%enqueue! queue)))
        (%free-mutex! mutex)
        (%wait-for-turn lock queue waiter deadline 'mutex-unlock!)))))
