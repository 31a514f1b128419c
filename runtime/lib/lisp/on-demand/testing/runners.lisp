;;; Test runners: the state of a suite, and the procedures that are told of its events.

;;> (test-runner? object) Whether the object is a test runner.
;;> (test-runner-aux-value runner) A value that a runner of your own may keep.
;;> (test-runner-aux-value! runner value) Sets that value.
;;> (test-result-alist runner) The properties of the latest test.
(define-record-type %test-runner
  (%make-test-runner hooks counts groups skips expected-failures filters properties)
  test-runner?
  (hooks %runner-hooks)
  ;; A table from each kind of result to its number.
  (counts %runner-counts)
  ;; Innermost first.
  (groups %runner-groups %set-runner-groups!)
  ;; Lists of specifiers. Each filter is such a list, from one `test-apply`.
  (skips %runner-skips %set-runner-skips!)
  (expected-failures %runner-expected-failures %set-runner-expected-failures!)
  (filters %runner-filters %set-runner-filters!)
  (properties test-result-alist %set-runner-properties!)
  (aux-value test-runner-aux-value test-runner-aux-value!))

(define-record-type %test-group
  (%make-test-group name expected-count count outer-skips outer-expected-failures)
  %test-group?
  (name %group-name)
  (expected-count %group-expected-count)
  (count %group-count %set-group-count!)
  (outer-skips %group-outer-skips)
  (outer-expected-failures %group-outer-expected-failures))

(define-syntax %checked-runner
  (syntax-rules ()
    ((_ runner) (begin (%expect (test-runner? runner) "a test runner" runner) runner))))

;;> A runner that does nothing with the results.
(define (test-runner-null)
  (%make-test-runner (table) (table) '() '() '() '() '()))

;;> Forgets the runner's results, groups and specifiers.
(define (test-runner-reset runner)
  (table-clear! (%runner-counts (%checked-runner runner)))
  (%set-runner-groups! runner '())
  (%set-runner-skips! runner '())
  (%set-runner-expected-failures! runner '())
  (%set-runner-filters! runner '())
  (test-result-clear runner))

;;; Hooks

(define (%ignore . arguments) #f)

(define (%hook runner event)
  (table-get (%runner-hooks runner) event %ignore))

(define (%notify runner event . arguments)
  (apply (%hook runner event) runner arguments))

(define-syntax %define-hook
  (syntax-rules ()
    ((_ event getter setter)
     (begin (define (getter runner) (%hook (%checked-runner runner) 'event))
            (define (setter runner hook)
              (%expect-procedure hook)
              (table-set! (%runner-hooks (%checked-runner runner)) 'event hook))))))

;;> (test-runner-on-test-begin runner) The procedure that gets the runner before each test.
;;> (test-runner-on-test-begin! runner hook) Sets the procedure for the start of a test.
(%define-hook test-begin test-runner-on-test-begin test-runner-on-test-begin!)

;;> (test-runner-on-test-end runner) The procedure that gets the runner after each test.
;;> (test-runner-on-test-end! runner hook) Sets the procedure for the end of a test.
(%define-hook test-end test-runner-on-test-end test-runner-on-test-end!)

;;> (test-runner-on-group-begin runner) The procedure that gets the runner, a new group's name and
;;>   its count.
;;> (test-runner-on-group-begin! runner hook) Sets the procedure for the start of a group.
(%define-hook group-begin test-runner-on-group-begin test-runner-on-group-begin!)

;;> (test-runner-on-group-end runner) The procedure that gets the runner as a group ends.
;;> (test-runner-on-group-end! runner hook) Sets the procedure for the end of a group.
(%define-hook group-end test-runner-on-group-end test-runner-on-group-end!)

;;> (test-runner-on-bad-count runner) The procedure that gets the runner, a group's count and the
;;>   expected one, if they differ.
;;> (test-runner-on-bad-count! runner hook) Sets the procedure for a wrong count.
(%define-hook bad-count test-runner-on-bad-count test-runner-on-bad-count!)

;;> (test-runner-on-bad-end-name runner) The procedure that gets the runner, a group's name and
;;>   that in its `test-end`, if they differ.
;;> (test-runner-on-bad-end-name! runner hook) Sets the procedure for a wrong name.
(%define-hook bad-end-name test-runner-on-bad-end-name test-runner-on-bad-end-name!)

;;> (test-runner-on-final runner) The procedure that gets the runner after the outermost group.
;;> (test-runner-on-final! runner hook) Sets the procedure for the end of the suite.
(%define-hook final test-runner-on-final test-runner-on-final!)

;;; Counts and names

(define-syntax %count-of
  (syntax-rules ()
    ((_ kind runner) (table-get (%runner-counts (%checked-runner runner)) kind 0))))

;;> How many tests passed, as they should.
(define (test-runner-pass-count runner) (%count-of 'pass runner))
;;> How many tests failed, and should not have.
(define (test-runner-fail-count runner) (%count-of 'fail runner))
;;> How many tests passed, though they were expected to fail.
(define (test-runner-xpass-count runner) (%count-of 'xpass runner))
;;> How many tests failed, as expected.
(define (test-runner-xfail-count runner) (%count-of 'xfail runner))
;;> How many tests and groups were skipped.
(define (test-runner-skip-count runner) (%count-of 'skip runner))

;;> The name of the current test or group, or an empty string.
(define (test-runner-test-name runner)
  (test-result-ref (%checked-runner runner) 'test-name ""))

;;> The names of the open groups, innermost first.
(define (test-runner-group-stack runner)
  (map %group-name (%runner-groups (%checked-runner runner))))

;;> The names of the open groups, outermost first.
(define (test-runner-group-path runner)
  (reverse (test-runner-group-stack (%checked-runner runner))))

;;; The properties of a result

;;> (test-result-ref runner name [default]) A property of the latest test, such as `actual-value`
;;>   or `source-line`.
(define test-result-ref
  (%lambda/default (runner name (default #f))
    (cond ((assq name (test-result-alist (%checked-runner runner))) => cdr)
          (else default))))

;;> Sets a property of the latest test.
(define (test-result-set! runner name value)
  (test-result-remove (%checked-runner runner) name)
  (%set-runner-properties! runner (alist-cons name value (test-result-alist runner))))

;;> Removes a property of the latest test.
(define (test-result-remove runner name)
  (%set-runner-properties! (%checked-runner runner)
                           (alist-delete name (test-result-alist runner) eq?)))

;;> Removes all properties of the latest test.
(define (test-result-clear runner)
  (%set-runner-properties! (%checked-runner runner) '()))

;;> (test-result-kind [runner]) The latest result: `pass`, `fail`, `xpass`, `xfail`, `skip` or `#f`.
(define test-result-kind
  (%lambda/default ((runner (test-runner-get)))
    (test-result-ref (%checked-runner runner) 'result-kind)))

;;> (test-passed? [runner]) Whether the latest result is `pass` or `xpass`.
(define test-passed?
  (%lambda/default ((runner (test-runner-get)))
    (and (memq (test-result-kind (%checked-runner runner)) '(pass xpass)) #t)))

;;; The current runner

;;> (test-runner-current [runner]) A parameter that holds the runner in use, or `#f`.
(define test-runner-current (make-parameter #f))

;;> (test-runner-factory [thunk]) A parameter that holds the procedure which makes runners.
(define test-runner-factory (make-parameter test-runner-simple))

;;> The runner in use. It is an error if there is none.
(define (test-runner-get)
  (or (test-runner-current) (%fail "there is no runner yet; test-begin makes one")))

;;> A new runner from the factory.
(define (test-runner-create)
  ((test-runner-factory)))

;; The runner that was made for want of one. After its suite it stays current, since many suites
;; then ask it for their exit status. But the next suite gets a new one.
(define %automatic-runner #f)
(define %automatic-runner-ended? #f)

(define (%runner-for-tests)
  (let ((runner (test-runner-current)))
    (when (or (not runner) (and %automatic-runner-ended? (eq? runner %automatic-runner)))
      (set! %automatic-runner (test-runner-create))
      (set! %automatic-runner-ended? #f)
      (test-runner-current %automatic-runner))
    (test-runner-current)))

(define (%end-suite! runner)
  (when (eq? runner %automatic-runner)
    (set! %automatic-runner-ended? #t))
  (%notify runner 'final))

;;> (test-with-runner runner body ...) Runs the body with that runner as the current one.
(define-syntax test-with-runner
  (syntax-rules ()
    ((_ runner-expression body ...)
     (let ((runner runner-expression))
       (parameterize ((test-runner-current (%checked-runner runner))) #f body ...)))))
