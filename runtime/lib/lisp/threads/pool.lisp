;;; `parallel-map`, on a pool of threads.
;;;
;;; A *job* is a procedure to call on each index below a count. Its caller works on it too, so the
;;; pool has one thread less than there are cores. The caller then waits only for ranges that other
;;; threads are running, which is why nested jobs cannot wait for each other.

(define-record-type %job
  (%make-job caller procedure parameters wants-report? finishers next end running failure)
  %job?
  (caller %job-caller)
  (procedure %job-procedure)
  (parameters %job-parameters)
  ;; Whether the caller has no handler, so that an error will be shown.
  (wants-report? %job-wants-report?)
  ;; The pool's lock guards the rest.
  (finishers %job-finishers)
  ;; The indexes that are left. An error moves the end down to its own.
  (next %job-next %set-job-next!)
  (end %job-end %set-job-end!)
  ;; How many ranges are running.
  (running %job-running %set-job-running!)
  ;; The %thread-failure at the end, or #f.
  (failure %job-failure %set-job-failure!))

(define-record-type %pool
  (%make-pool lock idlers cores workers jobs)
  %pool?
  (lock %pool-lock)
  (idlers %pool-idlers)
  (cores %pool-cores)
  (workers %pool-workers %set-pool-workers!)
  ;; Those with indexes left, newest first.
  (jobs %pool-jobs %set-pool-jobs!))

;; Holds #f until the first job.
(define %pool-box (%box #f))

(define (%the-pool)
  (or (%read-box-in-order %pool-box)
      (begin (%swap-box! %pool-box #f (%make-pool (%make-lock) (%make-queue) (%core-count) 0 '()))
             (%the-pool))))

;;; Ranges

;; Under the lock. Gives (start . end), or #f. Ranges shrink with what is left, so that there are
;; few of them, and yet all threads finish at about the same time.
(define (%claim-range! pool job)
  (let* ((start (%job-next job))
         (left (- (%job-end job) start))
         (size (min left (+ (quotient left (* 8 (%pool-cores pool))) 1))))
    (when (>= size left)
      (%set-pool-jobs! pool (delete job (%pool-jobs pool) eq?)))
    (and (> size 0)
         (begin (%set-job-next! job (+ start size))
                (%set-job-running! job (+ (%job-running job) 1))
                (cons start (+ start size))))))

(define (%finish-range! pool job)
  (%with-lock (%pool-lock pool)
    (%set-job-running! job (- (%job-running job) 1))
    (when (= (%job-running job) 0)
      (%wake-all! (%job-finishers job)))))

;; Of several errors, the one at the lowest index stands, as in a loop.
(define (%note-job-failure! pool job index failure)
  (%with-lock (%pool-lock pool)
    (when (< index (%job-end job))
      (%set-job-end! job index)
      (%set-job-failure! job failure))))

(define (%run-range! pool job range)
  (let ((index (car range))
        (own-parameters (%parameter-bindings))
        (outer (%begin-task!)))
    ;; As the test of a clause, it runs while the calls that raised are still there.
    (define (note! object)
      (let ((report (and (%job-wants-report? job) (%report-of-raised object))))
        (%note-job-failure! pool job index (%make-thread-failure object report #f))
        #t))
    (guard (object ((note! object)))
      (do () ((or (>= index (cdr range))
                  (>= index (%job-end job))
                  (%thread-ended? (%job-caller job))))
        (%set-parameter-bindings! (%job-parameters job))
        ((%job-procedure job) index)
        (set! index (+ index 1))))
    (%end-task! outer)
    (%set-parameter-bindings! own-parameters)
    (%finish-range! pool job)))

;;; Workers

(define (%start-worker! pool)
  (define job #f)
  (define range #f)
  (define (claim!)
    (%await (pair? (%pool-jobs pool)) (%pool-lock pool) (%pool-idlers pool) #f #f)
    (set! job (car (%pool-jobs pool)))
    (set! range (%claim-range! pool job))
    (when (pair? (%pool-jobs pool))
      (%wake-first! (%pool-idlers pool))))
  (define (work)
    (%with-lock (%pool-lock pool) (claim!))
    (when range
      (%run-range! pool job range))
    (set! job #f)
    (set! range #f)
    (work))
  ;; Only a failure that no handler sees ends a worker. The next job starts another.
  (define (finish report)
    (%with-lock (%pool-lock pool) (%set-pool-workers! pool (- (%pool-workers pool) 1)))
    (when range
      (%note-job-failure! pool job (car range) (%failure-from-report report))
      (%finish-range! pool job)))
  (%start-thread! (%new-thread 'pool 'pooled #f) 'pool '() work finish))

;; If the system grants no more threads, the job makes do with those that there are.
(define (%offer-job! pool job)
  (guard (refusal (#t #f))
    (%with-lock (%pool-lock pool)
      (%set-pool-jobs! pool (cons job (%pool-jobs pool)))
      (%wake-first! (%pool-idlers pool))
      (do () ((>= (%pool-workers pool) (- (min (%pool-cores pool) (%job-end job)) 1)))
        (%start-worker! pool)
        (%set-pool-workers! pool (+ (%pool-workers pool) 1))))))

(define (%work-on-job! who pool job)
  (let* ((lock (%pool-lock pool))
         (range (%with-lock lock (%claim-range! pool job))))
    (cond (range (%run-range! pool job range)
                 (%work-on-job! who pool job))
          (else
           (%with-lock lock (%await (= (%job-running job) 0) lock (%job-finishers job) #f who))))))

(define (%run-job who count procedure)
  (let ((pool (%the-pool))
        (job (%make-job (current-thread) procedure (%parameter-bindings) (null? (%handlers))
                        (%make-queue) 0 count 0 #f)))
    (when (and (> count 1) (not (%in-macro?)))
      (%offer-job! pool job))
    ;; What no handler sees, such as an overflow of the stack, may take the caller away early.
    (dynamic-wind values
                  (lambda () (%work-on-job! who pool job))
                  (lambda () (%with-lock (%pool-lock pool) (%set-job-end! job 0))))
    (let ((failure (%job-failure job)))
      (cond ((not failure) (%unspecified))
            ((%job-wants-report? job) (%fail-as-reported (%failure-report failure)))
            (else (raise (%failure-reason failure)))))))

;;; Mapping

;; Gives the length of the shortest sequence, and a procedure that makes the call for an index.
(define (%indexed-call who procedure sequences)
  (define (as-vector sequence)
    (cond ((vector? sequence) sequence)
          ((list? sequence) (list->vector sequence))
          (else (%raise-wrong-type who "a list or a vector" sequence))))
  (unless (procedure? procedure)
    (%raise-wrong-type who "a procedure" procedure))
  (let ((vectors (map as-vector sequences)))
    (values (apply min (map vector-length vectors))
            (if (null? (cdr vectors))
                (let ((items (car vectors)))
                  (lambda (index) (procedure (vector-ref items index))))
                (lambda (index)
                  (apply procedure (map (lambda (items) (vector-ref items index)) vectors)))))))

;;> As `parallel-map`, without the results.
(define (parallel-for-each procedure sequence . others)
  (let-values (((count call) (%indexed-call (%who) procedure (cons sequence others))))
    (%run-job (%who) count call)))

;;> `map` on all cores, over lists or vectors.
(define (parallel-map procedure sequence . others)
  (let-values (((count call) (%indexed-call (%who) procedure (cons sequence others))))
    (let ((results (make-vector count 0)))
      (%run-job (%who) count (lambda (index) (vector-set! results index (call index))))
      (if (vector? sequence) results (vector->list results)))))
