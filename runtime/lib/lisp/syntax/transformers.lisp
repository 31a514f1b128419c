;;; Running the macros that `define-syntax` makes from code.

;; A bare procedure is a transformer too, which takes calls and references.
(define-record-type %transformer
  (%make-transformer procedure roles)
  %transformer?
  (procedure %transformer-procedure)
  ;; The uses that it takes, of: call, reference and assignment.
  (roles %transformer-roles))

(define (%as-transformer who object)
  (cond ((%transformer? object) object)
        ((procedure? object) (%make-transformer object '(call reference)))
        (else (%raise-wrong-type who "a procedure that transforms syntax" object))))

;; The procedure that the expander calls, with a role and a list of the use. It gives a list of the
;; expansion, or #f if the macro does not take such a use.
(define (%transformer-entry object)
  (let ((transformer (%as-transformer 'define-syntax object)))
    (lambda (role place)
      (and (memq role (%transformer-roles transformer))
           (let ((use (%as-syntax (car place) place)))
             (guard (problem ((and %violation (eq? problem (car %violation)))
                              (%report-violation problem (cdr %violation) use)))
               (%syntax->form (list ((%transformer-procedure transformer) use)))))))))

;; The error that a syntax violation has raised last, with the form that is at fault.
(define %violation #f)

(define (%syntax-violation who message form subform)
  (let* ((keyword (%unwrap-identifier (if (pair? form) (car form) form)))
         (tag (or who (if (symbol? keyword) (%base-symbol keyword) 'syntax)))
         (problem (%make-error tag message (list (%syntax->datum (or subform form))) 0)))
    (set! %violation (cons problem (if (%has-place? subform) subform form)))
    (raise problem)))

(define (%has-place? form)
  (%located-pair? (if (%identifier? form) (%identifier-place form) form)))

(define %no-pattern-matches "no pattern matches")

(define (%reject-syntax form)
  (%syntax-violation #f %no-pattern-matches form #f))

;; If no pattern matches the use itself, the expander has a better message.
(define (%report-violation problem culprit use)
  (set! %violation #f)
  (and (not (and (eq? culprit use) (eq? (error-object-message problem) %no-pattern-matches)))
       (%syntax->form
        (list (list (%syntax %syntax-error-at) culprit (%error-text problem))))))
