;;; Walking sets and bags, comparing them and combining them. Elements come in the order in which
;;; they were added.

;; Twins that take a procedure first and the collection last.
(define-syntax %define-walkers
  (syntax-rules ()
    ((_ names (procedure other ... collection) . body)
     (%define-twins names bags? (procedure other ... collection)
       (%expect-procedure procedure)
       (%the bags? collection)
       . body))))

;;> (set-find predicate set failure) An element that meets the predicate, or the value of `failure`.
;;> (bag-find predicate bag failure) An element that meets the predicate, or the value of `failure`.
(%define-twins (set-find bag-find) bags? (predicate collection failure)
  (%expect-procedure predicate failure)
  (let* ((counts (%counts (%the bags? collection)))
         (found (%any-entry (element count counts) (and (predicate element) (list element)))))
    (if found (car found) (failure))))

;;> (set-count predicate set) How many elements meet the predicate.
;;> (bag-count predicate bag) How many elements meet the predicate, with their repeats.
(%define-walkers (set-count bag-count) (predicate collection)
  (%fold-counts (element count collection) (total 0)
    (if (predicate element) (+ total count) total)))

;;> (set-any? predicate set) Whether some element meets the predicate.
;;> (bag-any? predicate bag) Whether some element meets the predicate.
(%define-walkers (set-any? bag-any?) (predicate collection)
  (%any-count? (lambda (element count) (predicate element)) collection))

;;> (set-every? predicate set) Whether all elements meet the predicate.
;;> (bag-every? predicate bag) Whether all elements meet the predicate.
(%define-walkers (set-every? bag-every?) (predicate collection)
  (not (%any-count? (lambda (element count) (not (predicate element))) collection)))

;;> (set-for-each procedure set) Calls the procedure with each element.
;;> (bag-for-each procedure bag) Calls the procedure with each element, as often as it occurs.
(%define-walkers (set-for-each bag-for-each) (procedure collection)
  (%fold-elements (lambda (element nothing) (procedure element) nothing) (%unspecified) collection))

;;> (set-fold procedure initial set) Folds the procedure over each element and the result so far.
;;> (bag-fold procedure initial bag) As `set-fold`, with each element as often as it occurs.
(%define-walkers (set-fold bag-fold) (procedure initial collection)
  (%fold-elements procedure initial collection))

;;> (set->list set) A list of the elements.
;;> (bag->list bag) A list of the elements, with their repeats.
(%define-twins (set->list bag->list) bags? (collection)
  (reverse (%fold-elements cons '() (%the bags? collection))))

;;> (set-map comparator procedure set) A set of what the procedure makes of each element. The first
;;>   two arguments may come in either order.
;;> (bag-map comparator procedure bag) As `set-map`, for a bag.
(%define-twins (set-map bag-map) bags? (first second collection)
  (let ((comparator (if (procedure? first) second first))
        (procedure (if (procedure? first) first second)))
    (%expect-procedure procedure)
    (%fold-counts (element count (%the bags? collection)) (result (%new bags? comparator))
      (let ((image (procedure element)))
        (%admit! result image count)))))

;;; Filtering

(define (%drop! drop? collection)
  (%keep! (lambda (element) (not (drop? element))) collection))

(define (%partition! keep? collection)
  (let ((others (%empty-like collection)))
    (hash-table-prune! (lambda (element count)
                         (and (not (keep? element)) (%add! others element count)))
                       (%counts collection))
    (values collection others)))

;;> (set-filter predicate set) A set of the elements that meet the predicate.
;;> (bag-filter predicate bag) A bag of the elements that meet the predicate.
(%define-walkers (set-filter bag-filter) (predicate collection)
  (%keep! predicate (%copy collection)))

;;> (set-filter! predicate set) As `set-filter`, in place.
;;> (bag-filter! predicate bag) As `bag-filter`, in place.
(%define-walkers (set-filter! bag-filter!) (predicate collection)
  (%keep! predicate collection))

;;> (set-remove predicate set) A set of the elements that fail the predicate.
;;> (bag-remove predicate bag) A bag of the elements that fail the predicate.
(%define-walkers (set-remove bag-remove) (predicate collection)
  (%drop! predicate (%copy collection)))

;;> (set-remove! predicate set) As `set-remove`, in place.
;;> (bag-remove! predicate bag) As `bag-remove`, in place.
(%define-walkers (set-remove! bag-remove!) (predicate collection)
  (%drop! predicate collection))

;;> (set-partition predicate set) Two sets: the elements that meet the predicate, and the others.
;;> (bag-partition predicate bag) Two bags: the elements that meet the predicate, and the others.
(%define-walkers (set-partition bag-partition) (predicate collection)
  (%partition! predicate (%copy collection)))

;;> (set-partition! predicate set) As `set-partition`. The set becomes the first result.
;;> (bag-partition! predicate bag) As `bag-partition`. The bag becomes the first result.
(%define-walkers (set-partition! bag-partition!) (predicate collection)
  (%partition! predicate collection))

;;; Comparing

(define-syntax %define-relations
  (syntax-rules ()
    ((_ names (left right) test)
     (%define-twins names bags? (first . others)
       (%each-neighbour? (lambda (left right) test)
                         (%map (collection (cons first others))
                           (%the-like bags? first collection)))))))

;;> (set=? set set ...) Whether all have the same elements.
;;> (bag=? bag bag ...) Whether all have the same elements, equally often.
(%define-relations (set=? bag=?) (left right) (%same-elements? left right))

;;> (set<? set set ...) Whether each is a proper subset of the next.
;;> (bag<? bag bag ...) Whether each is a proper part of the next.
(%define-relations (set<? bag<?) (left right) (%properly-included? left right))

;;> (set>? set set ...) Whether each is a proper superset of the next.
;;> (bag>? bag bag ...) Whether each has the next as a proper part.
(%define-relations (set>? bag>?) (left right) (%properly-included? right left))

;;> (set<=? set set ...) Whether each is a subset of the next.
;;> (bag<=? bag bag ...) Whether each is a part of the next.
(%define-relations (set<=? bag<=?) (left right) (%included? left right))

;;> (set>=? set set ...) Whether each is a superset of the next.
;;> (bag>=? bag bag ...) Whether each has the next as a part.
(%define-relations (set>=? bag>=?) (left right) (%included? right left))

;;> (set-disjoint? set other-set) Whether they share no element.
;;> (bag-disjoint? bag other-bag) Whether they share no element.
(%define-twins (set-disjoint? bag-disjoint?) bags? (collection other)
  (%the-like bags? collection other)
  (not (%any-count? (lambda (element count) (> (%count-in other element) 0)) collection)))

;;; Combining

(define-syntax %define-operations
  (syntax-rules ()
    ((_ copying in-place (target other) step)
     (begin (%define-twins copying bags? (first . others)
              (%fold (other others) (target (%copy (%the bags? first)))
                (%the-like bags? first other)
                step))
            (%define-twins in-place bags? (first . others)
              (%fold (other others) (target (%the bags? first))
                (%the-like bags? first other)
                step))))))

;;> (set-union set set ...) A set of the elements that any of them has.
;;> (bag-union bag bag ...) A bag with the greatest count of each element.
;;> (set-union! set set ...) As `set-union`, into the first.
;;> (bag-union! bag bag ...) As `bag-union`, into the first.
(%define-operations (set-union bag-union) (set-union! bag-union!) (target other)
  (%combine! max target other))

;;> (set-intersection set set ...) A set of the elements that all of them have.
;;> (bag-intersection bag bag ...) A bag with the least count of each element.
;;> (set-intersection! set set ...) As `set-intersection`, into the first.
;;> (bag-intersection! bag bag ...) As `bag-intersection`, into the first.
(%define-operations (set-intersection bag-intersection) (set-intersection! bag-intersection!)
                    (target other)
  (%intersect! target other))

;;> (set-difference set set ...) A set of the elements that only the first has.
;;> (bag-difference bag bag ...) A bag with the counts of the first, less those of the others.
;;> (set-difference! set set ...) As `set-difference`, into the first.
;;> (bag-difference! bag bag ...) As `bag-difference`, into the first.
(%define-operations (set-difference bag-difference) (set-difference! bag-difference!) (target other)
  (%combine! - target other))

;;> (set-xor set other-set) A set of the elements that just one of the two has.
;;> (bag-xor bag other-bag) A bag with the differences between the counts.
;;> (set-xor! set other-set) As `set-xor`, into the first.
;;> (bag-xor! bag other-bag) As `bag-xor`, into the first.
(%define-operations (set-xor bag-xor) (set-xor! bag-xor!) (target other)
  (%combine! (lambda (count other-count) (abs (- count other-count))) target other))
