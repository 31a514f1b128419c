;;; Matching, and the results of it. Wherever a regexp is asked for, an SRE will do.

;;> (regexp-match? object) Whether the object is the result of a match.
(define-record-type %regexp-match
  (%make-match names text positions)
  regexp-match?
  (names %match-names)
  (text %matched-text)
  ;; The start and the end of each group, from the whole match on.
  (positions %match-positions))

(%define-expectation %expect-match regexp-match? "a match")

(define-inline (%match-start match) (vector-ref (%match-positions match) 0))
(define-inline (%match-end match) (vector-ref (%match-positions match) 1))

;; #f if nothing matches from `from` on.
(define-inline (%run who regexp matcher text start end from)
  (let ((result (%run-regexp matcher text start end from)))
    (cond ((vector? result) (%make-match (%regexp-names regexp) text result))
          (result (%raise-error who (string-append result ", with") (list (%regexp-sre regexp))))
          (else #f))))

(define-syntax %lambda/matching
  (syntax-rules ()
    ((_ (regexp text start end) . body)
     (%lambda/range (pattern text (start end (string-length text)))
       (let ((regexp (%as-regexp pattern))) . body)))))

;;> (regexp-search regexp text [start [end]]) The first match in that part, or `#f`.
(define regexp-search
  (%lambda/matching (regexp text start end)
    (%run (%who) regexp (%regexp-searcher regexp) text start end start)))

;;> (regexp-matches regexp text [start [end]]) A match of all of that part, or `#f`.
(define regexp-matches
  (%lambda/matching (regexp text start end)
    (%run (%who) regexp (%whole-matcher (%who) regexp) text start end start)))

;;> (regexp-matches? regexp text [start [end]]) Whether all of that part matches.
(define regexp-matches?
  (%lambda/matching (regexp text start end)
    (and (%run (%who) regexp (%whole-matcher (%who) regexp) text start end start) #t)))

;;; Groups. A field is the number of one, or its name.

;; The index of the group's start among the positions. Of several with one name, the first that has
;; matched counts.
(define (%position-of-field who match field)
  (let* ((names (%match-names match))
         (numbers (if (%index? field)
                      (if (%<= field (vector-length names)) (list field) '())
                      (%filter (number (iota (vector-length names) 1))
                               (and field (eq? (vector-ref names (- number 1)) field))))))
    (when (null? numbers)
      (%raise-error who "the regexp has no such group:" (list field)))
    (* 2 (or (%find (number numbers) (vector-ref (%match-positions match) (* 2 number)))
             (car numbers)))))

(define-syntax %field-position
  (syntax-rules ()
    ((_ match field offset)
     (begin (%expect-match match)
            (vector-ref (%match-positions match)
                        (+ (if (and (%index? field)
                                    (%<= field (vector-length (%match-names match))))
                               (* 2 field)
                               (%position-of-field (%who) match field))
                           offset))))))

(define-syntax %submatch
  (syntax-rules ()
    ((_ match field)
     (let ((start (%field-position match field 0)))
       (and start (substring (%matched-text match) start (%field-position match field 1)))))))

;;> The text of the group, or `#f` if it took no part in the match.
(define (regexp-match-submatch match field) (%submatch match field))
;;> The index at which the group starts, or `#f`.
(define (regexp-match-submatch-start match field) (%field-position match field 0))
;;> The index at which the group ends, or `#f`.
(define (regexp-match-submatch-end match field) (%field-position match field 1))

;;> The number of groups, without the whole match.
(define (regexp-match-count match)
  (%expect-match match)
  (vector-length (%match-names match)))

;;> A list of the texts of the whole match and of each group.
(define (regexp-match->list match)
  (%expect-match match)
  (list-tabulate (+ (regexp-match-count match) 1) (cut regexp-match-submatch match <>)))
