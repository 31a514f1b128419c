;;; Groups of tests.

(define (%start-result! runner name place)
  (test-result-clear runner)
  (when name
    (test-result-set! runner 'test-name name))
  (when place
    (test-result-set! runner 'source-file (car place))
    (test-result-set! runner 'source-line (cdr place))))

(define (%count-in-group! runner)
  (when (pair? (%runner-groups runner))
    (let ((group (car (%runner-groups runner))))
      (%set-group-count! group (+ (%group-count group) 1)))))

(define (%count-result! runner kind)
  (test-result-set! runner 'result-kind kind)
  (table-update! (%runner-counts runner) kind (cut + <> 1) 0)
  (%count-in-group! runner)
  (%report-result! runner))

(define (%begin-group! place name count)
  (let ((runner (%runner-for-tests)))
    (%start-result! runner name place)
    (%notify runner 'group-begin name count)
    (%count-in-group! runner)
    (%set-runner-groups! runner
                         (cons (%make-test-group name count 0
                                                 (%runner-skips runner)
                                                 (%runner-expected-failures runner))
                               (%runner-groups runner)))
    (%offer-reporting! runner)))

(define (%end-group! place name)
  (let ((runner (test-runner-current)))
    (unless (and runner (pair? (%runner-groups runner)))
      (%raise-error 'test-end "no group is open" '()))
    (let ((group (car (%runner-groups runner))))
      (%start-result! runner #f place)
      (%check-group-end runner group name)
      (%notify runner 'group-end)
      (%set-runner-skips! runner (%group-outer-skips group))
      (%set-runner-expected-failures! runner (%group-outer-expected-failures group))
      (%set-runner-groups! runner (cdr (%runner-groups runner)))
      (when (null? (%runner-groups runner))
        (%end-suite! runner)))))

(define (%check-group-end runner group name)
  (when (and name (not (equal? name (%group-name group))))
    (%notify runner 'bad-end-name (%group-name group) name))
  (let ((expected (%group-expected-count group)) (actual (%group-count group)))
    (when (and expected (not (eqv? expected actual)))
      (%report-bad-count! runner actual expected)
      (%notify runner 'bad-count actual expected))))

(define (%run-group place name thunk)
  (let ((runner (%runner-for-tests)))
    (%start-result! runner name place)
    (if (%any-matches? (%runner-skips runner) runner)
        (%count-result! runner 'skip)
        (dynamic-wind (lambda () (%begin-group! place name #f))
                      thunk
                      (lambda () (%end-group! place name))))))

;;> (test-begin name [count]) Opens a group, which should hold that many tests and groups.
(define-syntax test-begin
  (syntax-rules ()
    ((_ name) (test-begin name #f))
    ((_ name count) (%begin-group! (%source-place) name count))))

;;> (test-end [name]) Closes the innermost group. The outermost one ends the suite.
(define-syntax test-end
  (syntax-rules ()
    ((_) (test-end #f))
    ((_ name) (%end-group! (%source-place) name))))

;;> (test-group name body ...) Runs the body as a group, unless that is skipped.
(define-syntax test-group
  (syntax-rules ()
    ((_ name body ...) (%run-group (%source-place) name (lambda () body ... (%unspecified))))))

;;> (test-group-with-cleanup name body ... cleanup) As `test-group`. The last form runs even after
;;>   an error.
(define-syntax test-group-with-cleanup
  (syntax-rules ()
    ((_ name body ... cleanup)
     (test-group name (dynamic-wind %ignore (lambda () body ... #f) (lambda () cleanup))))))
