;;; What a library offers to its host. frontend/reflection/Hosting.cpp ends the program with a call of
;;; one of the %serve procedures. `bindings` has the form of %program-bindings.

;; A dialect whose data differs from C's defines its own of these two.
(define (%from-host value) value)
(define (%to-host value) value)

(define (%written-text value)
  (call-with-output-string (lambda (port) (write value port))))

(define (%compiled-finder bindings)
  (let ((getters (table)))
    (for-each (lambda (binding) (table-set! getters (car binding) (cadr binding))) bindings)
    (lambda (name)
      (let ((getter (table-get getters name)))
        (if getter (getter) (%raise-unknown-name 'error name))))))

;; The order is that of Service in runtime/hosting/Services.h.
(define (%serve find evaluate from-host to-host show)
  (%offer-services (vector find evaluate from-host to-host show %leave-winds!)))

(define (%serve-without-evaluator dialect bindings from-host to-host show)
  (%serve (%compiled-finder bindings)
          (lambda (text) (error "cannot evaluate text in a library that was built with --no-eval"))
          from-host to-host show))

;; A procedure that gives the environment for evaluated text. Until it is called with #t, it gives
;; #f, and the evaluator has not started.
(define (%lazy-environment dialect bindings)
  (let ((environment #f))
    (lambda (needed?)
      (when (and needed? (not environment))
        (%exclusively
          (%start-evaluator!)
          (set! environment (or environment (%host-environment dialect bindings)))))
      environment)))

(define (%text-evaluator dialect environment)
  (lambda (text) (%evaluate-text dialect (environment #t) text)))

(define (%serve-with-evaluator dialect bindings from-host to-host show)
  (define environment (%lazy-environment dialect bindings))
  (define find-compiled (%compiled-finder bindings))
  (define (find name)
    (cond ((and (environment #f) (%defined-value (environment #f) name)) => %unbox)
          (else (find-compiled name))))
  (%serve find (%text-evaluator dialect environment) from-host to-host show))
