;;; Assumptions. They are always checked.

(define-library (srfi 145)
  (import (lispc system))
  (export assume)
  (begin
    ;;> (assume test message ...) The test's value. If that is false, an error.
    (define-syntax assume
      (syntax-rules ()
        ((_ test message ...)
         (or test (%raise-error 'assume "does not hold:" (list 'test message ...))))))))
