;;; What a C host sees of a library: see runtime/lib/lisp/foreign/hosting.lisp.

(define (%from-host value)
  (cond ((real? value) (%to-flonum value))
        ((list? value) (%list->array value))
        (else value)))

(define (%to-host value)
  (if (%array? value) (%array-items value) value))

;; With an evaluator, the top level lives in `global`. Evaluated code needs only the names of the
;; compiled variables, and may assign any of them.
(define (%serve-with-evaluator dialect bindings from-host to-host show)
  (define (find name)
    (let ((value (%field-value %global name)))
      (cond ((procedure? value) (lambda arguments (apply value (%unspecified) arguments)))
            ((%unspecified? value) (%raise-unknown-name 'error name))
            (else value))))
  (define (with-idle-setter binding)
    (list (car binding) (cadr binding) values))
  (define environment (%lazy-environment dialect (map with-idle-setter bindings)))
  (%serve find (%text-evaluator dialect environment) from-host to-host show))
