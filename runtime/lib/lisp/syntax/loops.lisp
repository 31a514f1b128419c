;;; Loops. Each is a named let, which compiles to branches.

;;> (do ((variable initial [step]) ...) (test result ...) command ...) A loop that runs until the
;;>   test is true.
(define-syntax do
  (syntax-rules ()
    ((_ bindings (test) . commands) (do bindings (test (%unspecified)) . commands))
    ((_ ((variable initial . step) ...) (test . results) command ...)
     (let loop ((variable initial) ...)
       (if test
           (begin . results)
           (let ()
             command ...
             (loop (%do-step variable . step) ...)))))))

(define-syntax %do-step
  (syntax-rules ()
    ((_ variable) variable)
    ((_ variable step) step)
    ((_ variable . steps) (syntax-error "do: more than one step for" variable))))

;;> (while test body ...) Repeats the body as long as the test is true.
(define-syntax while
  (syntax-rules ()
    ((_ test . body) (do () ((not test)) . body))))

;;> (until test body ...) Repeats the body as long as the test is false.
(define-syntax until
  (syntax-rules ()
    ((_ test . body) (do () (test) . body))))
