;;; The library that host.c calls.

(define (same value) value)
(define (gather . values) values)
(define (two-values) (values 1 "two"))
(define (adder amount) (lambda (number) (+ number amount)))
(define (first-of pair) (car pair))
(define (say text) (print text))
(define (churn) (for-each make-vector (make-list 200 10000)))

(define count 0)
(define (count!) (set! count (+ count 1)) count)
(define-syntax twice (syntax-rules () ((_ form) (begin form form))))

(define (quit status)
  (dynamic-wind (lambda () #f) (lambda () (exit status)) (lambda () (print "unwound"))))

(define (recurse depth) (if (< depth 0) 0 (max depth (recurse (+ depth 1)))))

;; Its deepest frames are those of the collector and of malloc.
(define (recurse-allocating depth)
  (let ((text (number->string (expt 7 (+ 100 (modulo depth 2))))))
    (string-append text (with-output-to-string (lambda () (recurse-allocating (+ depth 1)))))))

(define (hoard) (let loop ((kept '())) (loop (cons (make-vector 1000 kept) kept))))

(define saved #f)
(define (save!) (call/cc (lambda (here) (set! saved here))))
(define (resume!) (saved 1))

(define-foreign keep (pointer) void)
(define-foreign sum-of ((callback (int) int) int) int)
(define-foreign call-again (string) int)
(define (register!) (keep (foreign-callback (int) int (lambda (number) (quotient 100 number)))))
(define (fail-in-callback) (sum-of (lambda (index) (car index)) 3))
(define (exit-in-callback) (sum-of exit 3))
(define (through-host name) (guard (_ (#t 'caught)) (call-again name)))
