; RUN: %check-suite
(import (scheme base) (srfi 64))

;; The name and the kind of each result that the body gives, under a runner of its own.
(define-syntax results-of
  (syntax-rules ()
    ((_ body ...)
     (let ((runner (test-runner-null)) (results '()))
       (define (record! . entry) (set! results (cons entry results)))
       (test-runner-on-test-end!
        runner (lambda (runner) (record! (test-runner-test-name runner) (test-result-kind runner))))
       (test-runner-on-bad-count! runner
                                  (lambda (runner actual expected) (record! actual expected)))
       (test-with-runner runner (test-group "inner" body ...))
       (reverse results)))))

(test-begin "test runners")

(test-equal '(("a" pass) ("b" fail) ("c" fail) ("d" pass) ("e" fail) ("f" fail) ("g" pass))
            (results-of (test-eqv "a" 1 1)
                        (test-eq "b" (list 1) (list 1))
                        (test-assert "c" (raise 'problem))
                        (test-error "d" symbol? (raise 'problem))
                        (test-error "e" string? (raise 'problem))
                        (test-error "f" #t 'no-problem)
                        (test-approximate "g" 1.0 1.05 0.1)))

(test-equal '(("a" skip) ("b" xfail) ("c" xpass) ("d" pass))
            (results-of (test-skip "a")
                        (test-assert "a" (error "not run"))
                        (test-expect-fail 2)
                        (test-assert "b" #f)
                        (test-assert "c" #t)
                        (test-assert "d" #t)))

(test-equal "a skip ends with its group"
            '(("a" skip) ("a" pass))
            (results-of (test-group "group" (test-skip "a") (test-assert "a" #t))
                        (test-assert "a" #t)))

(test-equal '(("a" pass) (1 2))
            (results-of (test-begin "counted" 2) (test-assert "a" #t) (test-end "counted")))

(test-equal '(("a" skip) ("b" pass))
            (results-of (test-apply (test-match-name "b")
                                    (lambda () (test-assert "a" #t) (test-assert "b" #t)))))

(test-equal '(("outer" "inner") 1 2 1)
            (let ((runner (test-runner-null)) (seen #f))
              (test-with-runner runner
                (test-group "outer"
                  (test-group-with-cleanup "inner"
                    (test-equal 1 2)
                    (set! seen (list (test-runner-group-path runner)
                                     (test-result-ref runner 'expected-value)
                                     (test-result-ref runner 'actual-value)
                                     (test-runner-fail-count runner))))))
              seen))

(test-equal 3 (test-read-eval-string "(+ 1 2)"))

(test-end)
