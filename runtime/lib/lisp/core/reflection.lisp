;;; Code as data: read, eval and load.

;;> (read [port]) The next datum in the port's text.
(define read
  (case-lambda
    (() (%read (current-input-port)))
    ((port) (%read port))))

;;> A list of the features that `cond-expand` knows.
(define (features)
  (list-copy (%features)))

;; The compiler fills these: see frontend/reflection/Bindings.h.
(define %library-state '())
(define %program-bindings '())
(define %search-path '())

(define %evaluator-started? #f)

(define (%start-evaluator!)
  (%exclusively
    (unless %evaluator-started?
      (set! %evaluator-started? #t)
      (%share-library-state! %library-state %search-path))))

;;> An environment for `eval` with just those imports.
(define (environment . import-sets)
  (%start-evaluator!)
  (%import-environment import-sets))

(define %interaction-environment #f)

;;> The environment with every built-in, the program's imports and its top-level definitions.
(define (interaction-environment)
  (%exclusively
    (unless %interaction-environment
      (%start-evaluator!)
      (set! %interaction-environment (%program-environment %program-bindings)))
    %interaction-environment))

;;> An environment for `eval` with the names of R5RS.
(define (scheme-report-environment version)
  (%expect (eqv? version 5) "the version 5" version)
  (environment '(scheme r5rs)))

;;> An environment for `eval` with only the syntax of R5RS.
(define (null-environment version)
  (%expect (eqv? version 5) "the version 5" version)
  (environment '(only (scheme r5rs)
                      and begin case cond define define-syntax delay do if lambda let let*
                      let-syntax letrec letrec-syntax or quasiquote quote set! syntax-rules)))

;;> (eval datum [environment]) The value of the datum as code, by default in
;;>   `(interaction-environment)`.
(define eval
  (case-lambda
    ((datum) (%eval-in datum (interaction-environment)))
    ((datum environment) (%eval-in datum environment))))

;; When a call of `eval` names its environment, the program's own variables need not be exposed, and
;; can still be optimised.
(define (%eval-in datum environment)
  ((%eval 'eval datum environment)))

(define-call-syntax eval
  (syntax-rules ()
    ((_ datum environment) (%eval-in datum environment))))

;;> (load path [environment]) Evaluates the forms in the file.
(define load
  (case-lambda
    ((path) (load path (interaction-environment)))
    ((path environment)
     (let ((data (%read-source-file path)))
       (%announce-definitions! data environment)
       (for-each (lambda (datum) ((%eval 'load datum environment))) data)))))
