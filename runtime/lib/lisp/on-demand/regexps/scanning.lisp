;;; Going through all the matches in a text.

;; Folds the body over the matches. `position` is the end of the previous one. The search steps over
;; a character after an empty match.
(define-syntax %fold-matches
  (syntax-rules ()
    ((_ (position match regexp text start end) (state initial) step finish)
     (let loop ((position start) (from start) (state initial))
       (let ((match (and (%<= from end)
                         (%run (%who) regexp (%regexp-searcher regexp) text start end from))))
         (if match
             (let ((after (%match-end match)))
               (loop after (if (%> after (%match-start match)) after (+ (max after from) 1)) step))
             finish))))))

;;> (regexp-fold regexp procedure initial text [finish [start [end]]]) Folds the procedure over the
;;>   end of the previous match, each match, the text and the result so far. `finish` gets the same,
;;>   with `#f` for a match.
(define regexp-fold
  (%lambda/option+range (pattern procedure initial text)
                        (finish (lambda (position match text result) result))
                        (start end (string-length text))
    (%expect-procedure procedure finish)
    (let ((regexp (%as-regexp pattern)))
      (%fold-matches (position match regexp text start end) (state initial)
        (procedure position match text state)
        (finish position #f text state)))))

;; The bounds of the matches that are not empty, and of the gaps around them, from the last.
(define-syntax %cuts
  (syntax-rules ()
    ((_ regexp text start end)
     (%fold-matches (position match regexp text start end) (cuts (list start))
       (if (%< (%match-start match) (%match-end match))
           (cons* (%match-end match) (%match-start match) cuts)
           cuts)
       (cons end cuts)))))

;; The texts between the cuts: all of them, or with a step of two every other one.
(define (%pieces text cuts step)
  (let loop ((cuts cuts) (pieces '()))
    (if (and (pair? cuts) (pair? (cdr cuts)))
        (loop (drop cuts step) (cons (%substring text (cadr cuts) (car cuts)) pieces))
        pieces)))

;;> (regexp-extract regexp text [start [end]]) A list of the texts of the matches that are not
;;>   empty.
(define regexp-extract
  (%lambda/matching (regexp text start end)
    (%pieces text (cdr (%cuts regexp text start end)) 2)))

;;> (regexp-split regexp text [start [end]]) A list of the texts between those matches.
(define regexp-split
  (%lambda/matching (regexp text start end)
    (%pieces text (%cuts regexp text start end) 2)))

;;> (regexp-partition regexp text [start [end]]) A list in which the texts between matches and the
;;>   matches take turns.
(define regexp-partition
  (%lambda/matching (regexp text start end)
    (let* ((cuts (%cuts regexp text start end))
           (ends-in-match? (and (pair? (cddr cuts)) (eq? (car cuts) (cadr cuts)))))
      (%pieces text (if ends-in-match? (cdr cuts) cuts) 1))))

;;; Replacing

(define (%substitution? object)
  (or (string? object) (%index? object) (symbol? object) (procedure? object)
      (and (list? object) (every %substitution? object))))

(%define-expectation %expect-substitution %substitution?
                     "a string, a group, pre, post, a procedure or a list of those")

(define (%substitute who substitution match start end)
  (let ((text (%matched-text match)))
    (cond ((string? substitution) substitution)
          ((procedure? substitution)
           (let ((result (substitution match)))
             (if (string? result) result (%raise-wrong-type who "a string" result))))
          ((list? substitution)
           (%string-append-list (map (cut %substitute who <> match start end) substitution)))
          ((eq? substitution 'pre) (%substring text start (%match-start match)))
          ((eq? substitution 'post) (%substring text (%match-end match) end))
          (else (let ((number (quotient (%position-of-field who match substitution) 2)))
                  (or (regexp-match-submatch match number) ""))))))

;; A procedure that replaces matches. An end of #f stands for that of the text.
(define-syntax %lambda/replacing
  (syntax-rules ()
    ((_ (regexp text substitution start end) (option ...) . body)
     (%lambda/defaults (pattern text substitution) ((start 0) (end #f) option ...)
       (let* ((size (string-length text)) (end (or end size)) (regexp (%as-regexp pattern)))
         (%expect-range start end size)
         (%expect-substitution substitution)
         . body)))))

;;> (regexp-replace regexp text substitution [start [end [count]]]) That part, with its first match
;;>   replaced, or the one after `count` others. A substitution is a string, a group, `pre`, `post`,
;;>   a procedure of the match, or a list of those.
(define regexp-replace
  (%lambda/replacing (regexp text substitution start end) ((count 0))
    (%expect-index count)
    (call/cc
     (lambda (return)
       (%fold-matches (position match regexp text start end) (passed 0)
         (if (< passed count)
             (+ passed 1)
             (return (%substitute (%who) (list 'pre substitution 'post) match start end)))
         (%substring text start end))))))

;;> (regexp-replace-all regexp text substitution [start [end]]) As `regexp-replace`, for every
;;>   match.
(define regexp-replace-all
  (%lambda/replacing (regexp text substitution start end) ()
    (%fold-matches (position match regexp text start end) (pieces '())
      (cons* (%substitute (%who) substitution match start end)
             (substring text position (%match-start match))
             pieces)
      (%string-append-list (reverse (cons (%substring text position end) pieces))))))
