;;; Matching the patterns of `syntax-case`, and filling in templates. The expander has parsed both
;;; into these shapes, with the slots that frontend/expander/Rules.h explains:
;;;
;;;   #t         anything          a symbol   that identifier
;;;   an index   that slot         (datum)    that constant
;;;   #(vector? leading repeated first-slot end-slot trailing tail)   a pattern of several parts
;;;   #(vector? ((content . ellipses) ...) tail)                      a template of several parts

;; The vector of what the variables matched, or #f. A variable under an ellipsis gets a list.
(define (%match-syntax pattern input slot-count)
  (let ((slots (make-vector slot-count #f)))
    (and (%matches-syntax? pattern input #f slots) slots)))

(define (%matches-syntax? pattern form place slots)
  (cond ((%index? pattern) (vector-set! slots pattern (%as-syntax form place)) #t)
        ((symbol? pattern)
         (let ((bare (%unwrap-identifier form)))
           (and (symbol? bare) (%same-meaning? bare (%introduce pattern)))))
        ((pair? pattern) (equal? (car pattern) form))
        ((eq? pattern #t) #t)
        ((not (vector-ref pattern 0)) (%matches-parts? pattern form slots))
        (else (and (vector? form) (%matches-parts? pattern (vector->list form) slots)))))

(define (%matches-parts? pattern forms slots)
  (receive (vector? leading repeated first end trailing tail) (apply values (vector->list pattern))
    (let consume ((patterns leading) (forms forms) (repeated repeated))
      (cond ((pair? patterns)
             (and (pair? forms)
                  (%matches-syntax? (car patterns) (car forms) forms slots)
                  (consume (cdr patterns) (cdr forms) repeated)))
            (repeated
             (let ((count (- (%count-pairs forms) (length trailing))))
               (and (>= count 0)
                    (%matches-each? repeated forms count slots first end)
                    (consume trailing (drop forms count) #f))))
            (else (%matches-syntax? tail forms #f slots))))))

;; -1 for a circular list, which no ellipsis matches.
(define (%count-pairs forms)
  (if (circular-list? forms)
      -1
      (do ((rest forms (cdr rest)) (count 0 (+ count 1)))
          ((not (pair? rest)) count))))

(define (%matches-each? pattern forms count slots first end)
  (let loop ((forms forms) (count count) (rows '()))
    (if (> count 0)
        (and (%matches-syntax? pattern (car forms) forms slots)
             (loop (cdr forms) (- count 1) (cons (%subvector slots first end) rows)))
        (do ((slot first (+ slot 1)))
            ((= slot end) #t)
          (vector-set! slots slot (%fold (row rows) (column '())
                                    (cons (vector-ref row (- slot first)) column)))))))

(define (%fill-template shape slots)
  (cond ((%index? shape) (vector-ref slots shape))
        ((symbol? shape) (%make-identifier (%introduce shape) #f))
        ((pair? shape) (car shape))
        (else
         (let ((filled (%fold-right (element (vector-ref shape 1))
                                    (rest (%fill-template (vector-ref shape 2) slots))
                         (append (%repeat-template (car element) (cdr element) slots) rest))))
           (if (vector-ref shape 0) (list->vector filled) filled)))))

;; An ellipsis is a list of steps, each of the form (sequence-slot . item-slot).
(define (%repeat-template content ellipses slots)
  (if (null? ellipses)
      (list (%fill-template content slots))
      (let* ((steps (car ellipses))
             (sequences (%map (step steps) (vector-ref slots (car step)))))
        (unless (apply = (map length sequences))
          (%syntax-violation 'syntax
                             "sequences of different lengths repeat together:" sequences #f))
        (append-map (lambda (row)
                      (for-each (lambda (step item) (vector-set! slots (cdr step) item)) steps row)
                      (%repeat-template content (cdr ellipses) slots))
                    (%rows 'syntax sequences)))))
