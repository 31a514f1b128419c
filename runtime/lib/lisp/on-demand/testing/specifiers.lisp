;;; Choosing tests. A specifier is a predicate on the runner, a test's name, or a count of tests.

(define (%as-specifier who specifier)
  (cond ((procedure? specifier) specifier)
        ((string? specifier) (test-match-name specifier))
        ((%index? specifier) (test-match-nth 1 specifier))
        (else (%raise-wrong-type who "a predicate, a name or a count" specifier))))

;; Specifiers may count their calls, so each is called whatever the others say.
(define (%count-matches specifiers runner)
  (count (lambda (specifier) (specifier runner)) specifiers))

(define (%any-matches? specifiers runner)
  (> (%count-matches specifiers runner) 0))

;;> A specifier for the tests and groups of that name.
(define (test-match-name name)
  (lambda (runner) (equal? name (test-runner-test-name runner))))

;;> (test-match-nth n [count]) A specifier that matches from its nth call on, `count` times.
(define test-match-nth
  (%lambda/default (first (count 1))
    (%expect-index first)
    (%expect-index count)
    (let ((calls 0))
      (lambda (runner)
        (set! calls (+ calls 1))
        (and (<= first calls) (< calls (+ first count)))))))

;;> A specifier that matches if any of them does.
(define (test-match-any . specifiers)
  (let ((specifiers (%map (specifier specifiers) (%as-specifier (%who) specifier))))
    (lambda (runner) (%any-matches? specifiers runner))))

;;> A specifier that matches if all of them do.
(define (test-match-all . specifiers)
  (let ((specifiers (%map (specifier specifiers) (%as-specifier (%who) specifier))))
    (lambda (runner) (= (%count-matches specifiers runner) (length specifiers)))))

;;> Skips the matching tests and groups, until the current group ends.
(define (test-skip specifier)
  (let ((runner (%runner-for-tests)))
    (%set-runner-skips! runner (cons (%as-specifier (%who) specifier) (%runner-skips runner)))))

;;> Expects the matching tests to fail, until the current group ends.
(define (test-expect-fail specifier)
  (let ((runner (%runner-for-tests)))
    (%set-runner-expected-failures!
     runner
     (cons (%as-specifier (%who) specifier) (%runner-expected-failures runner)))))

;;> (test-apply [runner] specifier ... thunk) Calls the thunk, and runs only those of its tests that
;;>   match a specifier.
(define (test-apply first . more)
  (let* ((runner (if (test-runner? first) first (%runner-for-tests)))
         (arguments (if (test-runner? first) more (cons first more)))
         (thunk (and (pair? arguments) (last arguments)))
         (outer (%runner-filters runner)))
    (%expect-procedure thunk)
    (let ((filter (%map (specifier (drop-right arguments 1)) (%as-specifier (%who) specifier))))
      (test-with-runner runner
        (dynamic-wind
          (lambda () (%set-runner-filters! runner (if (null? filter) outer (cons filter outer))))
          thunk
          (lambda () (%set-runner-filters! runner outer)))))))

(define (%passes-filters? runner)
  (every (cut %any-matches? <> runner) (%runner-filters runner)))
