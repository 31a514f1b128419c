;;; What only bags can do.

(define-syntax %sum-into!
  (syntax-rules ()
    ((_ target others)
     (%fold (other others) (sum target) (%combine! + sum (%the-like #t sum other))))))

;;> (bag-sum bag bag ...) A bag with the sums of their counts.
(define (bag-sum first . others) (%sum-into! (%copy (%the #t first)) others))

;;> (bag-sum! bag bag ...) As `bag-sum`, into the first.
(define (bag-sum! first . others) (%sum-into! (%the #t first) others))

(define (%multiply! count bag)
  (%combine! (lambda (own same) (* own count)) bag bag))

;;> A bag with each element that many times as often.
(define (bag-product count bag)
  (%expect-index count)
  (%multiply! count (%copy (%the #t bag))))

;;> As `bag-product`, in place.
(define (bag-product! count bag)
  (%expect-index count)
  (%multiply! count (%the #t bag)))

;;> The number of different elements.
(define (bag-unique-size bag)
  (%hash-size (%counts (%the #t bag))))

;;> How often the element occurs.
(define (bag-element-count bag element)
  (%count-in (%the #t bag) element))

;;> Calls the procedure with each different element and its count.
(define (bag-for-each-unique procedure bag)
  (%expect-procedure procedure)
  (hash-table-walk (%counts (%the #t bag)) procedure))

;;> Folds the procedure over each different element, its count and the result so far.
(define (bag-fold-unique procedure initial bag)
  (%expect-procedure procedure)
  (hash-table-fold (%counts (%the #t bag)) procedure initial))

;;> Adds the element that many times, and returns the bag.
(define (bag-increment! bag element count)
  (%expect-bag bag)
  (%admit! bag element (%checked-exact-integer count)))

;;> Removes the element up to that many times, and returns the bag.
(define (bag-decrement! bag element count)
  (%add! (%the #t bag) element (- (%checked-exact-integer count))))

;;; Conversions

;;> A set of its elements.
(define (bag->set bag)
  (%combine! + (%empty-collection #f (%element-comparator (%the #t bag))) bag))

;;> A bag with each of its elements once.
(define (set->bag set)
  (%combine! + (%empty-collection #t (%element-comparator (%the #f set))) set))

;;> Adds each element of the set to the bag, and returns that.
(define (set->bag! bag set)
  (%combine! + (%the #t bag) (%the #f set)))

;;> A list of each different element, paired with its count.
(define (bag->alist bag)
  (hash-table->alist (%counts (%the #t bag))))

;;> A bag from pairs of an element and its count. The first pair for an element wins.
(define (alist->bag comparator alist)
  (%fold (pair alist) (result (%new #t comparator))
    (let ((element (car pair)) (count (cdr pair)))
      (%expect-index count)
      (if (bag-contains? result element) result (%admit! result element count)))))
