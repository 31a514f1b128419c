;;; Syntax objects. They are the expander's own forms, except that an identifier which a macro has
;;; taken out of a form is wrapped, together with the place where it stood.

(define-record-type %identifier
  (%make-identifier symbol place)
  %identifier?
  (symbol %identifier-symbol)
  ;; The pair of source text whose head it was, or #f.
  (place %identifier-place))

(define (%as-syntax form place)
  (if (symbol? form) (%make-identifier form place) form))

(define (%unwrap-identifier form)
  (if (%identifier? form) (%identifier-symbol form) form))

;; The form with each leaf replaced by what `change` makes of it. Parts for which `skip?` holds,
;; parts without a change, and cycles stay as they are.
(define (%map-leaves change skip? form)
  (let ((results (%make-table %keys-by-eq)))
    (define (visit part)
      (cond ((not (or (pair? part) (vector? part))) (change part))
            ((skip? part) part)
            ((%table-get results part #f))
            (else (table-set! results part part)
                  (let ((result (if (pair? part) (visit-pair part) (visit-vector part))))
                    (table-set! results part result)
                    result))))
    (define (visit-pair pair)
      (let* ((old (car pair)) (head (visit old)) (tail (visit (cdr pair))))
        (cond ((and (eq? head old) (eq? tail (cdr pair))) pair)
              ((%identifier? old) (%cons-at (%identifier-place old) head tail))
              (else (cons head tail)))))
    (define (visit-vector items)
      (let* ((old (vector->list items)) (new (visit old)))
        (if (eq? new old) items (list->vector new))))
    (visit form)))

(define (%map-identifiers change form)
  (%map-leaves (lambda (leaf)
                 (let ((bare (%unwrap-identifier leaf)))
                   (if (symbol? bare) (change bare) leaf)))
               not
               form))

(define (%syntax->datum form)
  (%map-identifiers %base-symbol form))

;; For the expander. Source text holds no wrapped identifier, and so needs no walk.
(define (%syntax->form syntax)
  (%map-leaves %unwrap-identifier %located-pair? syntax))
