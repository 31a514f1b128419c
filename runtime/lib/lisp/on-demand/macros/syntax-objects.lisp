;;; Examining and making syntax objects.

;; A macro may take a form apart with `car`, and then meets identifiers that are not wrapped.
;;> Whether the object is an identifier. While a macro runs, a symbol counts as one.
(define (identifier? object)
  (or (%identifier? object) (and (symbol? object) (%macro-running?))))

(define-syntax %symbol-of
  (syntax-rules ()
    ((_ identifier)
     (let ((symbol (%unwrap-identifier identifier)))
       (%expect (symbol? symbol) "an identifier" identifier)
       symbol))))

;;> Whether a binding of one identifier would capture the other.
(define (bound-identifier=? left right)
  (eq? (%symbol-of left) (%symbol-of right)))

;;> Whether the identifiers mean the same where the macro is used.
(define (free-identifier=? left right)
  (%same-meaning? (%symbol-of left) (%symbol-of right)))

;;> The form as plain data.
(define (syntax->datum form)
  (%syntax->datum form))

;;> The datum as syntax, as if it had been written beside the identifier.
(define (datum->syntax identifier datum)
  (let ((neighbour (%context-of identifier)))
    (%map-leaves (lambda (leaf)
                   (if (and (symbol? leaf) (eq? leaf (%base-symbol leaf)))
                       (%make-identifier (%identifier-beside neighbour leaf) #f)
                       leaf))
                 not
                 datum)))

;; Macros for other systems pass a whole form, and mean its keyword.
(define (%context-of form)
  (let ((bare (%unwrap-identifier form)))
    (cond ((symbol? bare) bare)
          ((pair? bare) (%context-of (car bare)))
          (else (%raise-wrong-type 'datum->syntax "an identifier" form)))))

(define (%temporary name)
  (%make-identifier (gensym name) #f))

;;> A list of new identifiers, one for each of the forms.
(define (generate-temporaries forms)
  (%map (form forms) (%temporary "temporary")))

;;> (syntax-violation who message form [subform]) Refuses a form. In a macro, the compiler reports
;;>   the message at the subform.
(define syntax-violation
  (%lambda/default (who message form (subform #f))
    (%expect (or (not who) (symbol? who) (string? who)) "a symbol, a string or #f" who)
    (%expect (string? message) "a string" message)
    (%syntax-violation (if (string? who) (string->symbol who) who) message form subform)))
