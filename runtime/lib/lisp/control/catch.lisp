;;; `throw` and `catch`: errors that are told apart by a tag, on top of `raise` and `guard`.

;;> (throw tag [value]) Raises an error with that [tag](../language.md#errors).
(define throw
  (case-lambda
    ((tag) (%throw tag '()))
    ((tag value) (%throw tag (list value)))))

(define (%throw tag irritants)
  (raise (%make-error tag "uncaught throw" irritants %thrown-category)))

;;> (catch body (tag expression ...) ...) The body's value, or that of the first clause whose
;;>   [tag](../language.md#errors) matches what it raises.
(define-syntax catch
  (syntax-rules ()
    ((_ body (tag . expressions) ...)
     (guard (object ((%catches? 'tag object) (%catch-result object . expressions)) ...)
       body))))

(define-syntax %catch-result
  (syntax-rules ()
    ((_ object) (%thrown-value object))
    ((_ object . expressions) (let () . expressions))))

(define (%thrown-value object)
  (cond ((not (%error-of-category? object %thrown-category)) object)
        ((pair? (error-object-irritants object)) (car (error-object-irritants object)))
        (else (%unspecified))))

;; A raised object that is not an error is its own tag. Tags without text match only themselves.
(define (%catches? clause-tag object)
  (let ((tag (if (error-object? object) (error-object-tag object) object)))
    (or (eq? clause-tag 'default)
        (eqv? clause-tag tag)
        (and-let* ((prefix (%tag-text clause-tag))
                   (text (%tag-text tag)))
          (string-prefix? prefix text)))))

(define (%tag-text tag)
  (cond ((symbol? tag) (symbol->string tag))
        ((string? tag) tag)
        (else #f)))
