;;; What sets and bags share. Each is a hash table from its elements to their counts.

;;> (set? object) Whether the object is a set.
(define-record-type %set
  (%make-set comparator counts)
  set?
  (comparator %set-comparator)
  (counts %set-counts))

;;> (bag? object) Whether the object is a bag.
(define-record-type %bag
  (%make-bag comparator counts)
  bag?
  (comparator %bag-comparator)
  (counts %bag-counts))

(%define-expectation %expect-set set? "a set")
(%define-expectation %expect-bag bag? "a bag")

;; Defines a procedure for sets and its twin for bags. In the body, `for-bags?` tells which it is.
(define-syntax %define-twins
  (syntax-rules ()
    ((_ (for-sets for-bags) for-bags? formals . body)
     (begin (define (for-sets . formals) (let ((for-bags? #f)) . body))
            (define (for-bags . formals) (let ((for-bags? #t)) . body))))))

;; Yields the collection, once it is of the right kind.
(define-syntax %the
  (syntax-rules ()
    ((_ bags? collection)
     (begin (if bags? (%expect-bag collection) (%expect-set collection)) collection))))

;; The same, for a collection that is to meet another.
(define-syntax %the-like
  (syntax-rules ()
    ((_ bags? first other)
     (if (eq? (%comparator-equality (%element-comparator (%the bags? first)))
              (%comparator-equality (%element-comparator (%the bags? other))))
         other
         (%fail "their comparators differ")))))

(define-inline (%counts collection)
  (if (set? collection) (%set-counts collection) (%bag-counts collection)))

(define-inline (%element-comparator collection)
  (if (set? collection) (%set-comparator collection) (%bag-comparator collection)))

(define-inline (%make-collection bags? comparator counts)
  (if bags? (%make-bag comparator counts) (%make-set comparator counts)))

;; Without a hash function all elements get one hash, which is slow but right.
(define (%empty-collection bags? comparator)
  (force %known-to-default-comparator)
  (%make-collection bags?
                    comparator
                    (%new-hash-table (%comparator-equality comparator)
                                     (or (%comparator-hasher comparator) (lambda (element) 0)))))

(define (%empty-like collection)
  (%empty-collection (bag? collection) (%element-comparator collection)))

(define (%copy collection)
  (%make-collection (bag? collection)
                    (%element-comparator collection)
                    (%copy-hash-table (%counts collection))))

(define-inline (%count-in collection element)
  (%hash-get (%counts collection) element 0))

;; A count is never negative, and in a set never above one.
(define (%set-count! collection element count)
  (if (%> count 0)
      (%hash-set! (%counts collection) element (if (set? collection) 1 count))
      (%hash-remove! (%counts collection) element))
  collection)

(define (%add! collection element count)
  (%set-count! collection element
               (if (and (set? collection) (%> count 0))
                   1
                   (+ (%count-in collection element) count))))

;; Adds an element that the program has given.
(define-syntax %admit!
  (syntax-rules ()
    ((_ collection element count)
     (begin (%expect ((%comparator-type-test (%element-comparator collection)) element)
                     "an element of the comparator's type"
                     element)
            (%add! collection element count)))))

(define-syntax %admit-all!
  (syntax-rules ()
    ((_ collection elements)
     (%fold (element elements) (result collection) (%admit! result element 1)))))

(define-syntax %fold-counts
  (syntax-rules ()
    ((_ (element count collection) . rest)
     (let ((counts (%counts collection)))
       (%fold-hash-table (element count counts) . rest)))))

;; Meets an element as often as it occurs.
(define (%fold-elements procedure initial collection)
  (%fold-counts (element count collection) (state initial)
    (do ((left count (- left 1))
         (state state (procedure element state)))
        ((eq? left 0) state))))

(define (%total-size collection)
  (if (set? collection)
      (%hash-size (%counts collection))
      (%fold-counts (element count collection) (size 0) (+ size count))))

(define (%any-count? test collection)
  (let ((counts (%counts collection)))
    (and (%any-entry (element count counts) (test element count)) #t)))

(define (%keep! keep? collection)
  (hash-table-prune! (lambda (element count) (not (keep? element))) (%counts collection))
  collection)

(define (%included? part whole)
  (not (%any-count? (lambda (element count) (> count (%count-in whole element))) part)))

(define (%same-elements? left right)
  (and (= (%total-size left) (%total-size right)) (%included? left right)))

(define (%properly-included? part whole)
  (and (< (%total-size part) (%total-size whole)) (%included? part whole)))

;; Changes the count of each element that the other collection has.
(define (%combine! combine target other)
  (%fold-counts (element count other) (target target)
    (%set-count! target element (combine (%count-in target element) count))))

(define (%intersect! target other)
  (%fold-counts (element count target) (target target)
    (%set-count! target element (min count (%count-in other element)))))

;; The sum does not depend on the order of the elements.
(define (%collection-hash collection . ignored)
  (let ((hasher (%comparator-hasher (%element-comparator collection))))
    (%fold-counts (element count collection) (code 0)
      (%bitwise-and (+ code (%equal-hash (if hasher (hasher element) 0))) #xFFFFFFFF))))

(define %known-to-default-comparator
  (delay (for-each comparator-register-default! (list set-comparator bag-comparator))))

;;> A comparator for sets. It has no order.
(define set-comparator (%make-comparator set? %same-elements? #f %collection-hash))

;;> A comparator for bags. It has no order.
(define bag-comparator (%make-comparator bag? %same-elements? #f %collection-hash))
