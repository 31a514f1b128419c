;;; Single tests.

;; `check` takes the runner, and tells whether the test passes.
(define (%run-test place form name check)
  (let ((runner (%runner-for-tests)))
    (%start-result! runner name place)
    (test-result-set! runner 'source-form form)
    (let ((outlook (%outlook runner)))
      (test-result-set! runner 'result-kind outlook)
      (%notify runner 'test-begin)
      (%count-result! runner
                      (cond ((eq? outlook 'skip) 'skip)
                            ((%passes? runner check) (if outlook 'xpass 'pass))
                            (else (or outlook 'fail))))
      (%notify runner 'test-end)
      (%unspecified))))

(define (%outlook runner)
  (cond ((not (%passes-filters? runner)) 'skip)
        ((%any-matches? (%runner-skips runner) runner) 'skip)
        ((%any-matches? (%runner-expected-failures runner) runner) 'xfail)
        (else #f)))

(define (%passes? runner check)
  (guard (problem (else (test-result-set! runner 'actual-error problem) #f))
    (check runner)))

;; Several values become a list that starts with `values`, so that they can be compared too.
(define (%note-value! runner property thunk)
  (let ((value (call-with-values thunk
                                 (case-lambda
                                   ((only) only)
                                   (several (cons 'values several))))))
    (test-result-set! runner property value)
    value))

(define (%test-truth place form name actual)
  (%run-test place form name (cut %note-value! <> 'actual-value actual)))

(define (%test-values place form name same? expected actual)
  (%run-test place form name
             (lambda (runner)
               (same? (%note-value! runner 'expected-value expected)
                      (%note-value! runner 'actual-value actual)))))

(define (%test-failure place form name type actual)
  (%run-test place form name
             (lambda (runner)
               (test-result-set! runner 'expected-error type)
               (guard (problem (else (test-result-set! runner 'actual-error problem)
                                     (or (not (procedure? type)) (type problem))))
                 (%note-value! runner 'actual-value actual)
                 #f))))

;;> (test-assert [name] expression) Passes if the value is true.
(define-syntax test-assert
  (syntax-rules ()
    ((_ actual) (test-assert #f actual))
    ((_ name actual) (%test-truth (%source-place) '(test-assert actual) name (lambda () actual)))))

(define-syntax %test-by
  (syntax-rules ()
    ((_ keyword same? name expected actual)
     (%test-values (%source-place) '(keyword expected actual) name same?
                   (lambda () expected)
                   (lambda () actual)))))

;;> (test-eq [name] expected expression) Passes if the values are `eq?`.
(define-syntax test-eq
  (syntax-rules ()
    ((_ expected actual) (test-eq #f expected actual))
    ((_ name expected actual) (%test-by test-eq eq? name expected actual))))

;;> (test-eqv [name] expected expression) Passes if the values are `eqv?`.
(define-syntax test-eqv
  (syntax-rules ()
    ((_ expected actual) (test-eqv #f expected actual))
    ((_ name expected actual) (%test-by test-eqv eqv? name expected actual))))

;;> (test-equal [name] expected expression) Passes if the values are `equal?`.
(define-syntax test-equal
  (syntax-rules ()
    ((_ expected actual) (test-equal #f expected actual))
    ((_ name expected actual) (%test-by test-equal equal? name expected actual))))

;;> (test-approximate [name] expected expression error) Passes if the numbers differ by at most
;;>   `error`.
(define-syntax test-approximate
  (syntax-rules ()
    ((_ expected actual error) (test-approximate #f expected actual error))
    ((_ name expected actual error)
     (%test-by test-approximate (cut %within? error <> <>) name expected actual))))

(define (%within? error expected actual)
  (if (and (real? expected) (real? actual))
      (<= (- expected error) actual (+ expected error))
      (<= (magnitude (- expected actual)) error)))

;;> (test-error [[name] type] expression) Passes if the expression raises something. If `type` is a
;;>   predicate, that must meet it.
(define-syntax test-error
  (syntax-rules ()
    ((_ actual) (test-error #f #t actual))
    ((_ type-or-name actual)
     (let ((type type-or-name))
       (test-error (and (string? type) type) (or (string? type) type) actual)))
    ((_ name type actual)
     (%test-failure (%source-place) '(test-error actual) name type (lambda () actual)))))

;;> The value of the one expression that the text holds.
(define (test-read-eval-string text)
  (%expect (string? text) "a string" text)
  (let* ((port (open-input-string text))
         (datum (read port)))
    (unless (eof-object? (peek-char port))
      (%fail "text follows the expression in" text))
    (eval datum)))
