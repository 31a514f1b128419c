;;; Compiled regular expressions.

;;> (regexp? object) Whether the object is a compiled regular expression.
(define-record-type %regexp
  (%make-regexp sre pattern names searcher whole-matcher)
  regexp?
  (sre %regexp-sre)
  (pattern %regexp-pattern)
  ;; A vector with the name of each group, or #f.
  (names %regexp-names)
  (searcher %regexp-searcher)
  ;; #f until it is needed.
  (whole-matcher %known-whole-matcher %set-whole-matcher!))

(define (%compile-pattern who pattern whole?)
  (let ((result (%compile-regexp pattern whole?)))
    (if (pair? result)
        (%raise-error who
                      (string-append (car result) ", at index " (number->string (cdr result)) " of")
                      (list pattern))
        result)))

(define (%whole-matcher who regexp)
  (unless (%known-whole-matcher regexp)
    (%set-whole-matcher! regexp (%compile-pattern who (%regexp-pattern regexp) #t)))
  (%known-whole-matcher regexp))

(define (%sre->regexp who sre)
  (let* ((names (list-queue))
         (pattern (%sre->pattern sre (%make-mode who #f #f #t) names)))
    (%make-regexp sre pattern (list->vector (list-queue-list names))
                  (%compile-pattern who pattern #f) #f)))

;; Programs pass the same SRE again and again, so the latest ones are kept in compiled form. Each
;; key is a copy, which the program cannot change.
(define %recent-regexps (table))
(define %most-recent-regexps 256)

;; Only an SRE with a cycle nests deeper.
(define %deepest-sre 10000)

(define (%copy-sre who sre)
  (let copy ((part sre) (depth 0))
    (cond ((string? part) (string-copy part))
          ((not (pair? part)) part)
          ((and (list? part) (< depth %deepest-sre)) (%map (item part) (copy item (+ depth 1))))
          (else (%raise-error who "not a valid SRE:" (list part))))))

(define (%cached-regexp who sre)
  (or (%table-get %recent-regexps sre #f)
      (let* ((copy (%copy-sre who sre))
             (regexp (%sre->regexp who copy)))
        (when (>= (table-count %recent-regexps) %most-recent-regexps)
          (table-clear! %recent-regexps))
        (table-set! %recent-regexps copy regexp)
        regexp)))

(define-syntax %as-regexp
  (syntax-rules ()
    ((_ object) (if (regexp? object) object (%cached-regexp (%who) object)))))

;;> (regexp sre [flag ...]) The compiled form of an SRE. The flag `i` makes it ignore case.
(define (regexp sre . flags)
  (%for-each (flag flags) (%expect (memq flag '(i ci case-insensitive)) "the flag i" flag))
  (let ((sre (if (null? flags) sre (list 'w/nocase sre))))
    (%as-regexp sre)))

;;> (rx sre ...) The compiled form of a sequence of SREs, which are quasiquoted.
(define-syntax rx
  (syntax-rules ()
    ((_ sre ...) (%cached-regexp 'rx `(: sre ...)))))

;;> The compiled form of a pattern in Perl's notation.
(define (pcre->regexp text)
  (%expect-string text)
  (let* ((pattern (string-copy text))
         (searcher (%compile-pattern (%who) pattern #f)))
    (%make-regexp (list 'pcre pattern) pattern (%regexp-group-names searcher) searcher #f)))

;;> An SRE that matches the same strings.
(define (regexp->sre regexp)
  (%copy-sre (%who) (%regexp-sre (%as-regexp regexp))))

;;> Whether `regexp` would take the object.
(define (valid-sre? object)
  (guard (problem ((error-object? problem) #f))
    (regexp? (%as-regexp object))))
