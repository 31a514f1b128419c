;;; Loops. Each is a named let, which compiles to branches.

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

(define-syntax while
  (syntax-rules ()
    ((_ test . body) (do () ((not test)) . body))))

(define-syntax until
  (syntax-rules ()
    ((_ test . body) (do () (test) . body))))
