;;; The forms that derive from `syntax-case` and `syntax`.

;;> (with-syntax ((pattern expression) ...) body ...) Binds pattern variables to parts of values.
(define-syntax with-syntax
  (syntax-rules ()
    ((_ ((pattern expression)) first . more)
     (%syntax-case expression () (pattern (let () first . more))))
    ((_ ((pattern expression) ...) first . more)
     (%syntax-case (list expression ...) () ((pattern ...) (let () first . more))))))

;;> (quasisyntax template) As `syntax`, with the values of `unsyntax` and `unsyntax-splicing`
;;>   inserted. Also `` #`template ``.
(define-syntax quasisyntax
  (lambda (use)
    (%syntax-case use ()
      ((_ template)
       (receive (plain bindings) (%extract-insertions (%syntax template))
         (with-syntax ((plain plain) (bindings bindings))
           (%syntax (with-syntax bindings (%syntax plain)))))))))

;; Two values: the template with a new pattern variable for each insertion, and the bindings of
;; those variables.
(define (%extract-insertions template)
  (define bindings '())

  (define (bind! pattern expression)
    (set! bindings (cons (list pattern expression) bindings))
    pattern)

  (define (insert expression)
    (bind! (%temporary "inserted") expression))

  (define (splice expression)
    (bind! (list (%temporary "spliced") (%syntax (... ...))) expression))

  (define (rewrite form depth)
    (%syntax-case form (quasisyntax %unsyntax %unsyntax-splicing)
      ((%unsyntax expression) (= depth 0) (insert (%syntax expression)))
      (((%unsyntax expression ...) . rest)
       (= depth 0)
       (append (map insert (%syntax (expression ...))) (rewrite (%syntax rest) depth)))
      (((%unsyntax-splicing expression ...) . rest)
       (= depth 0)
       (append (append-map splice (%syntax (expression ...))) (rewrite (%syntax rest) depth)))
      ((%unsyntax-splicing . _)
       (= depth 0)
       (syntax-violation 'quasisyntax "only an element of a list or vector can be spliced:" form))
      ((quasisyntax _) (rewrite-pair form (+ depth 1)))
      ((%unsyntax . _) (> depth 0) (rewrite-pair form (- depth 1)))
      ((%unsyntax-splicing . _) (rewrite-pair form (- depth 1)))
      ((_ . _) (rewrite-pair form depth))
      (#(element ...) (list->vector (rewrite (%syntax (element ...)) depth)))
      (_ form)))

  (define (rewrite-pair pair depth)
    (cons (rewrite (%as-syntax (car pair) pair) depth) (rewrite (cdr pair) depth)))

  (let ((plain (rewrite template 0)))
    (values plain (reverse bindings))))
