;;; Telling of results: the simple runner's output, and the records that `lispc test` reads.

(define (%shown value)
  (format "~s" value))

(define (%shown-problem problem)
  (if (error-object? problem)
      (string-append "error: " (%error-text problem))
      (format "raised ~s" problem)))

(define (%shortened text)
  (if (> (string-length text) 64) (string-append (substring text 0 60) " ...") text))

(define (%test-title runner)
  (let ((name (test-runner-test-name runner)))
    (if (equal? name "")
        (%shortened (%shown (test-result-ref runner 'source-form)))
        (format "~a" name))))

;; Lines that say what was expected, and what came.
(define (%failure-details runner)
  (define (property name show)
    (and-let* ((entry (assq name (test-result-alist runner))))
      (show (cdr entry))))
  (format "  expected: ~a~%  actual:   ~a~%"
          (or (property 'expected-value %shown)
              (property 'expected-error
                        (lambda (type)
                          (if (procedure? type) (format "an error that meets ~s" type) "an error")))
              (if (eq? (car (test-result-ref runner 'source-form '(test-assert))) 'test-assert)
                  "a true value"
                  "a value that could not be computed"))
          (or (property 'actual-error %shown-problem) (property 'actual-value %shown))))

;;; The simple runner

;;> A runner that prints each failure, and the counts at the end.
(define (test-runner-simple)
  (let ((runner (test-runner-null)))
    (test-runner-on-test-begin! runner test-on-test-begin-simple)
    (test-runner-on-test-end! runner test-on-test-end-simple)
    (test-runner-on-group-begin! runner test-on-group-begin-simple)
    (test-runner-on-group-end! runner test-on-group-end-simple)
    (test-runner-on-bad-count! runner test-on-bad-count-simple)
    (test-runner-on-bad-end-name! runner test-on-bad-end-name-simple)
    (test-runner-on-final! runner test-on-final-simple)
    runner))

;; `lispc test` prints the results itself.
(define (%say template . arguments)
  (unless (%report-port)
    (apply format #t template arguments)))

(define (%place-text runner)
  (if (test-result-ref runner 'source-file)
      (format "~a:~a: " (test-result-ref runner 'source-file) (test-result-ref runner 'source-line))
      ""))

;;> What the simple runner does before a test: nothing.
(define (test-on-test-begin-simple runner) #f)

;;> What the simple runner does after a test: prints a failure or an unexpected pass.
(define (test-on-test-end-simple runner)
  (case (test-result-kind (%checked-runner runner))
    ((fail)
     (%say "~aFAIL ~a~%~a" (%place-text runner) (%test-title runner) (%failure-details runner)))
    ((xpass) (%say "~aXPASS ~a~%" (%place-text runner) (%test-title runner)))))

;;> What the simple runner does as a group starts: prints the name of the outermost.
(define (test-on-group-begin-simple runner name count)
  (when (null? (%runner-groups (%checked-runner runner)))
    (%say "%%%% Starting test ~a~%" name)))

;;> What the simple runner does as a group ends: nothing.
(define (test-on-group-end-simple runner) #f)

;;> What the simple runner does with a wrong count: prints it.
(define (test-on-bad-count-simple runner actual expected)
  (%say "~aFAIL the count of tests~%~a"
        (%place-text (%checked-runner runner))
        (%count-details actual expected)))

(define (%count-details actual expected)
  (format "  expected: ~a~%  actual:   ~a~%" expected actual))

;;> What the simple runner does with a wrong name in `test-end`: raises an error.
(define (test-on-bad-end-name-simple runner begin-name end-name)
  (%raise-error 'test-end (format "the open group is ~s, not" begin-name) (list end-name)))

;;> What the simple runner does after the suite: prints the counts that are not zero.
(define (test-on-final-simple runner)
  (%for-each (line '((pass . "expected passes      ")
                     (xfail . "expected failures    ")
                     (xpass . "unexpected successes ")
                     (fail . "unexpected failures  ")
                     (skip . "skipped tests        ")))
    (let ((count (%count-of (car line) runner)))
      (when (> count 0)
        (%say "# of ~a~a~%" (cdr line) count)))))

;;; Records, in the form that driver/testing/Results.h states

(define %delayed-report-port
  (delay (and-let* ((path (get-environment-variable "LISPC_TEST_REPORT")))
           (open-output-file path))))

(define (%report-port)
  (force %delayed-report-port))

;; A suite may try out other runners inside its groups. Their results are not the suite's.
(define %reporting-runner #f)

(define (%suite-is-running?)
  (and %reporting-runner (pair? (%runner-groups %reporting-runner))))

(define (%offer-reporting! runner)
  (unless (%suite-is-running?)
    (set! %reporting-runner runner)))

(define (%reports? runner)
  (and (%report-port)
       (if (%suite-is-running?)
           (eq? runner %reporting-runner)
           (or (eq? runner %automatic-runner)
               (eq? (test-runner-on-test-end runner) test-on-test-end-simple)))))

(define (%write-record! runner kind title details)
  (format (%report-port) "~s~%"
          (list kind
                (string-join (map (cut format "~a" <>) (test-runner-group-path runner)) " / ")
                title
                (test-result-ref runner 'source-file "")
                (test-result-ref runner 'source-line 0)
                details))
  (flush-output-port (%report-port)))

(define (%report-result! runner)
  (when (%reports? runner)
    (let ((kind (test-result-kind runner)))
      (%write-record! runner kind (%test-title runner)
                      (if (eq? kind 'fail) (%failure-details runner) "")))))

(define (%report-bad-count! runner actual expected)
  (when (%reports? runner)
    (%write-record! runner 'fail "the count of tests" (%count-details actual expected))))
