;;; Assertions.

(define-library (lispc assert)
  (import (lispc system))
  (export assert)
  (begin
    ;;> (assert test [message irritant ...]) The test's value. If that is false, an error that shows
    ;;>   the message, or else the test.
    (define assert
      (case-lambda
        ((value) (or value (%raise-error 'assert "failed" '())))
        ((value message . irritants) (or value (%raise-error 'assert message irritants)))))

    (define-call-syntax assert
      (syntax-rules ()
        ((_ test) (or test (%raise-error 'assert "failed:" '(test))))
        ((_ test message irritant ...)
         (or test (%raise-error 'assert message (list irritant ...))))))))
