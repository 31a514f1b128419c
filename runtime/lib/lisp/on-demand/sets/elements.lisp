;;; Making sets and bags, and looking up, adding and removing their elements.

(define-syntax %new
  (syntax-rules ()
    ((_ bags? comparator)
     (begin (%expect-comparator comparator) (%empty-collection bags? comparator)))))

;;> (set comparator element ...) A set of the elements.
;;> (bag comparator element ...) A bag of the elements. It may hold one several times.
(%define-twins (set bag) bags? (comparator . elements)
  (%admit-all! (%new bags? comparator) elements))

;;> (list->set comparator items) A set of the items.
;;> (list->bag comparator items) A bag of the items.
(%define-twins (list->set list->bag) bags? (comparator items)
  (%admit-all! (%new bags? comparator) items))

;;> (set-unfold comparator stop? mapper successor seed) A set with an element for each seed. The
;;>   comparator may also come last.
;;> (bag-unfold comparator stop? mapper successor seed) As `set-unfold`, for a bag.
(%define-twins (set-unfold bag-unfold) bags? (first second third fourth fifth)
  (receive (comparator stop? mapper successor seed)
      (if (procedure? first)
          (values fifth first second third fourth)
          (values first second third fourth fifth))
    (%expect-procedure stop? mapper successor)
    (%admit-all! (%new bags? comparator) (unfold stop? mapper successor seed))))

;;> (set-copy set) A set with the same elements.
;;> (bag-copy bag) A bag with the same elements.
(%define-twins (set-copy bag-copy) bags? (collection)
  (%copy (%the bags? collection)))

;;; Questions

;;> (set-contains? set element) Whether it has the element.
;;> (bag-contains? bag element) Whether it has the element.
(%define-twins (set-contains? bag-contains?) bags? (collection element)
  (%hash-has? (%counts (%the bags? collection)) element))

;;> (set-empty? set) Whether it has no element.
;;> (bag-empty? bag) Whether it has no element.
(%define-twins (set-empty? bag-empty?) bags? (collection)
  (eq? (%hash-size (%counts (%the bags? collection))) 0))

;;> (set-size set) The number of elements.
;;> (bag-size bag) The number of elements, with their repeats.
(%define-twins (set-size bag-size) bags? (collection)
  (%total-size (%the bags? collection)))

;;> (set-member set element default) Its element that equals this one, or the default.
;;> (bag-member bag element default) Its element that equals this one, or the default.
(%define-twins (set-member bag-member) bags? (collection element default)
  (%stored-key (%counts (%the bags? collection)) element default))

;;> (set-element-comparator set) The comparator of its elements.
;;> (bag-element-comparator bag) The comparator of its elements.
(%define-twins (set-element-comparator bag-element-comparator) bags? (collection)
  (%element-comparator (%the bags? collection)))

;;; Changes. A procedure whose name ends in ! changes its argument, and its twin a copy.

;;> (set-adjoin set element ...) A set with those elements too.
;;> (bag-adjoin bag element ...) A bag with one more of each element.
(%define-twins (set-adjoin bag-adjoin) bags? (collection . elements)
  (%admit-all! (%copy (%the bags? collection)) elements))

;;> (set-adjoin! set element ...) Adds the elements, and returns the set.
;;> (bag-adjoin! bag element ...) Adds the elements, and returns the bag.
(%define-twins (set-adjoin! bag-adjoin!) bags? (collection . elements)
  (%admit-all! (%the bags? collection) elements))

;;> (list->set! set items) Adds the items, and returns the set.
;;> (list->bag! bag items) Adds the items, and returns the bag.
(%define-twins (list->set! list->bag!) bags? (collection items)
  (%admit-all! (%the bags? collection) items))

(define (%replace! collection element)
  (let ((count (%count-in collection element)))
    (%set-count! (%set-count! collection element 0) element count)))

;;> (set-replace set element) A set with this element in the place of an equal one, if it has one.
;;> (bag-replace bag element) As `set-replace`, for a bag.
(%define-twins (set-replace bag-replace) bags? (collection element)
  (%replace! (%copy (%the bags? collection)) element))

;;> (set-replace! set element) As `set-replace`, in place.
;;> (bag-replace! bag element) As `bag-replace`, in place.
(%define-twins (set-replace! bag-replace!) bags? (collection element)
  (%replace! (%the bags? collection) element))

(define-syntax %delete-all!
  (syntax-rules ()
    ((_ collection elements)
     (%fold (element elements) (result collection) (%add! result element -1)))))

;;> (set-delete set element ...) A set without those elements.
;;> (bag-delete bag element ...) A bag with one less of each element.
(%define-twins (set-delete bag-delete) bags? (collection . elements)
  (%delete-all! (%copy (%the bags? collection)) elements))

;;> (set-delete! set element ...) As `set-delete`, in place.
;;> (bag-delete! bag element ...) As `bag-delete`, in place.
(%define-twins (set-delete! bag-delete!) bags? (collection . elements)
  (%delete-all! (%the bags? collection) elements))

;;> (set-delete-all set items) A set without the items of the list.
;;> (bag-delete-all bag items) A bag with one less of each item of the list.
(%define-twins (set-delete-all bag-delete-all) bags? (collection items)
  (%delete-all! (%copy (%the bags? collection)) items))

;;> (set-delete-all! set items) As `set-delete-all`, in place.
;;> (bag-delete-all! bag items) As `bag-delete-all`, in place.
(%define-twins (set-delete-all! bag-delete-all!) bags? (collection items)
  (%delete-all! (%the bags? collection) items))

;;> (set-search! set element failure success) Calls `(failure insert ignore)` or `(success element
;;>   update remove)`. Each of those four gives the set and its own last argument.
;;> (bag-search! bag element failure success) As `set-search!`, for one occurrence in a bag.
(%define-twins (set-search! bag-search!) bags? (collection element failure success)
  (%expect-procedure failure success)
  (let ((found (%stored-key (%counts (%the bags? collection)) element %absent)))
    (if (eq? found %absent)
        (failure (lambda (result) (values (%admit! collection element 1) result))
                 (lambda (result) (values collection result)))
        (success found
                 (lambda (new result)
                   (%add! collection found -1)
                   (values (%admit! collection new 1) result))
                 (lambda (result) (values (%add! collection found -1) result))))))
