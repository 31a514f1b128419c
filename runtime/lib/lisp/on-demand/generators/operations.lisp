;;; Generators that are made from others.

;; Binds the generator's next item for the body, unless it has ended.
(define-syntax %with-next
  (syntax-rules ()
    ((_ (item source) . body)
     (let ((item (source)))
       (if (eof-object? item) item (let () . body))))))

(define-syntax %expect-generators
  (syntax-rules ()
    ((_ sources) (%for-each (source sources) (%expect-procedure source)))))

;; A generator of lists with one item of each source.
(define (%in-step sources)
  (lambda ()
    (let ((row (%map (source sources) (source))))
      (if (any eof-object? row) (eof-object) row))))

;;> (gcons* object ... generator) A generator of the objects, and then of the other's items.
(define (gcons* first . more)
  (let* ((arguments (cons first more)) (source (last arguments)))
    (%expect-procedure source)
    (gappend (%list-generator (drop-right arguments 1)) source)))

;;> A generator of the items of each one in turn.
(define (gappend . generator)
  (%expect-generators generator)
  (let ((sources generator))
    (rec (next)
      (cond ((null? sources) (eof-object))
            ((null? (cdr sources)) ((car sources)))
            (else (let ((item ((car sources))))
                    (if (eof-object? item)
                        (begin (set! sources (cdr sources)) (next))
                        item)))))))

;;> A generator of the items of each list that the other gives.
(define (gflatten generator)
  (%expect-procedure generator)
  (let ((items '()))
    (rec (next)
      (%if-pair items
                (let ((item (car items))) (set! items (cdr items)) item)
                (%with-next (more generator) (set! items more) (next))))))

;;> (ggroup generator count [padding]) A generator of lists of that many items. The last may be
;;>   shorter, or padded.
(define ggroup
  (%lambda/default (source count (padding %absent))
    (%expect-procedure source)
    (%expect (and (%index? count) (%> count 0)) "a positive integer" count)
    (lambda ()
      (let ((items (generator->list source count)))
        (cond ((null? items) (eof-object))
              ((eq? padding %absent) items)
              (else (append items (make-list (- count (length items)) padding))))))))

;;> (gmerge less? generator generator ...) One sorted generator from several.
(define (gmerge less? first . others)
  (%expect-procedure less?)
  (%expect-generators (cons first others))
  (%fold (other others) (merged first) (%merge-two less? merged other)))

(define (%merge-two less? lefts rights)
  (let ((left %absent) (right %absent))
    (lambda ()
      (when (eq? left %absent) (set! left (lefts)))
      (when (eq? right %absent) (set! right (rights)))
      (if (and (not (eof-object? right)) (or (eof-object? left) (less? right left)))
          (let ((item right)) (set! right %absent) item)
          (%with-next (item (lambda () left)) (set! left %absent) item)))))

;;> (gmap procedure generator generator ...) A generator of what the procedure makes of their items.
(define gmap
  (case-lambda
    ((procedure source)
     (%expect-procedure procedure source)
     (lambda () (%with-next (item source) (procedure item))))
    ((procedure source . others)
     (%expect-generators (cons* procedure source others))
     (gmap (cut %apply procedure <>) (%in-step (cons source others))))))

;;> (gcombine procedure seed generator generator ...) As `gmap`. The procedure also takes a seed,
;;>   and gives the next one as its second value.
(define (gcombine procedure seed source . others)
  (%expect-generators (cons* procedure source others))
  (gmap (lambda (row)
          (receive (item next-seed) (%apply-with-last procedure row seed)
            (set! seed next-seed)
            item))
        (%in-step (cons source others))))

;;; Leaving items out

;;> A generator of the items that meet the predicate.
(define (gfilter predicate generator)
  (%expect-procedure predicate generator)
  (rec (next) (%with-next (item generator) (if (predicate item) item (next)))))

;;> A generator of the items that fail the predicate.
(define (gremove predicate generator)
  (%expect-procedure predicate generator)
  (gfilter (lambda (item) (not (predicate item))) generator))

;;> As `gfilter`. The procedure also takes a seed, and gives the next one as its second value.
(define (gstate-filter procedure seed generator)
  (%expect-procedure procedure generator)
  (gfilter (lambda (item)
             (receive (keep? next-seed) (procedure item seed)
               (set! seed next-seed)
               keep?))
           generator))

;;> (gtake generator count [padding]) A generator of the first items, padded to that count if
;;>   padding is given.
(define gtake
  (%lambda/default (source count (padding (eof-object)))
    (%expect-procedure source)
    (%expect-index count)
    (%generate (left count)
               (eq? left 0)
               (let ((item (source))) (if (eof-object? item) padding item))
               (%fx- left 1))))

;;> A generator of all but the first items.
(define (gdrop generator count)
  (%expect-procedure generator)
  (%expect-index count)
  (gfilter (lambda (item) (or (eq? count 0) (begin (set! count (%fx- count 1)) #f))) generator))

;;> A generator of the items before the first that fails the predicate.
(define (gtake-while predicate generator)
  (%expect-procedure predicate generator)
  (%until-first-end (gmap (lambda (item) (if (predicate item) item (eof-object))) generator)))

;;> A generator of the items from the first that fails the predicate.
(define (gdrop-while predicate generator)
  (%expect-procedure predicate generator)
  (let ((dropping? #t))
    (gremove (lambda (item) (set! dropping? (and dropping? (predicate item))) dropping?)
             generator)))

;;> (gdelete object generator [same?]) A generator of the items that differ from the object.
(define gdelete
  (%lambda/default (unwanted source (same? equal?))
    (%expect-procedure source same?)
    (gremove (cut same? unwanted <>) source)))

;;> (gdelete-neighbor-dups generator [same?]) A generator of the first of each run of equal items.
(define gdelete-neighbor-dups
  (%lambda/default (source (same? equal?))
    (%expect-procedure source same?)
    (gstate-filter (lambda (item previous)
                     (if (and (not (eq? previous %absent)) (same? previous item))
                         (values #f previous)
                         (values #t item)))
                   %absent
                   source)))

;;> A generator of the items at the rising indices that the other generator gives.
(define (gindex generator other-generator)
  (%expect-procedure generator other-generator)
  (let ((position 0))
    (lambda ()
      (%with-next (index other-generator)
        (%expect (and (%index? index) (>= index position)) "a rising index" index)
        (let ((skipped (- index position)))
          (set! position (+ index 1))
          ((gdrop generator skipped)))))))

;;> A generator of the items for which the other generator gives a true value.
(define (gselect generator other-generator)
  (%expect-procedure generator other-generator)
  (gmap car (gfilter cadr (%in-step (list generator other-generator)))))
