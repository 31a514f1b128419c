;;; Runs operations against each other. Each thread's choices follow from LISPC_TEST_SEED, though
;;; their timing does not. An argument multiplies the length of the run.

(define (setting text default)
  (or (and text (string->number text)) default))

(define seed (setting (get-environment-variable "LISPC_TEST_SEED") 0))
(define scale (setting (and (pair? (cdr (command-line))) (cadr (command-line))) 1))
(define thread-count 3)

(define own-random (make-parameter #f))
(define (below bound) ((own-random) bound))
(define (pick choices) (vector-ref choices (below (vector-length choices))))

;; Calls (work number) on each thread, and gives the results.
(define (on-each-thread work)
  (define gate (make-channel))
  (define (start number)
    (let ((source (make-random-source)))
      (random-source-pseudo-randomize! source seed number)
      (parameterize ((own-random (random-source-make-integers source)))
        (thread-start! (make-thread (lambda () (channel-receive! gate) (work number)))))))
  (let ((threads (list-tabulate thread-count start)))
    (channel-close! gate)
    (map thread-join! threads)))

(define (repeat rounds action)
  (do ((round 0 (+ round 1)))
      ((>= round (* rounds scale)))
    (action round)))

(define (insist condition . details)
  (unless condition
    (print "wrong: " details)
    (exit 1)))

;; A race may give an error. Each operation must succeed at some time, or it would test nothing.
(define (race-operations rounds forms operations)
  (let ((succeeded (make-vector (vector-length operations) #f)))
    (define (try round)
      (let ((index (below (vector-length operations))))
        (guard (problem ((error-object? problem)))
          ((vector-ref operations index))
          (vector-set! succeeded index #t))))
    (on-each-thread (lambda (number) (repeat rounds try)))
    (vector-for-each (cut insist <> "never succeeded" <>) succeeded forms)))

(define-syntax race
  (syntax-rules ()
    ((_ rounds operation ...)
     (race-operations rounds '#(operation ...) (vector (lambda () operation) ...)))))

;; A new value, of one of many layouts.
(define (any-value)
  (case (below 10)
    ((0) (below 100))
    ((1) (list (below 5) "text"))
    ((2) (make-string (below 40) #\x3bb))
    ((3) (make-vector (below 20) 1.5))
    ((4) (expt 7 (below 60)))
    ((5) (* 1e300 (below 9)))
    ((6) (string->symbol (number->string (below 1000) 16)))
    ((7) (let ((kept (below 9))) (lambda () kept)))
    ((8) (/ (below 9) 7))
    (else #\a)))

;; Follows each pointer in the value.
(define (inspect value)
  (write value (open-output-string)))
