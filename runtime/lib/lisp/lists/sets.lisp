;;; Lists as sets. `same?` always gets the item of the earlier list first.

(define (%adjoin same? items new)
  (if (%find-tail (item items) (same? item new))
      items
      (cons new items)))

(define (%subset? same? left right)
  (or (eq? left right)
      (every (lambda (item) (pair? (member item right same?))) left)))

(define (%in-any? same? item lists)
  (any (lambda (items) (member item items same?)) lists))

;;> Whether each list's items are all in the next.
(define (lset<= same? . lists)
  (%each-neighbour? (lambda (left right) (%subset? same? left right)) lists))

;;> Whether all the lists have the same items.
(define (lset= same? . lists)
  (%each-neighbour? (lambda (left right)
                      (and (%subset? same? left right)
                           (%subset? (lambda (later earlier) (same? earlier later)) right left)))
                    lists))

;;> The list, with those additions that it lacks.
(define (lset-adjoin same? items . additions)
  (%fold (new additions) (union items)
    (%adjoin same? union new)))

;;> The items that any of the lists has.
(define (lset-union same? . lists)
  (%fold (items lists) (union '())
    (if (or (null? union) (eq? union items))
        items
        (%fold (new items) (union union)
          (%adjoin same? union new)))))

;;> The items that all the other lists have.
(define (lset-intersection same? items . others)
  (%filter (item items)
           (every (lambda (other) (member item other same?)) others)))

;;> The items that no other list has.
(define (lset-difference same? items . others)
  (%filter (item items) (not (%in-any? same? item others))))

;;> Two lists: the items that no other list has, and the rest.
(define (lset-diff+intersection same? items . others)
  (partition (lambda (item) (not (%in-any? same? item others))) items))

;;> The items that an odd number of the lists have.
(define (lset-xor same? . lists)
  (%fold (items lists) (odd-ones '())
    (append (lset-difference same? odd-ones items)
            (%filter (item items)
                     (not (%find-tail (earlier odd-ones) (same? earlier item)))))))

;;> (lset-union! same? lists ...) The same as `lset-union`.
(define lset-union! lset-union)
;;> (lset-intersection! same? items others ...) The same as `lset-intersection`.
(define lset-intersection! lset-intersection)
;;> (lset-difference! same? items others ...) The same as `lset-difference`.
(define lset-difference! lset-difference)
;;> (lset-diff+intersection! same? items others ...) The same as `lset-diff+intersection`.
(define lset-diff+intersection! lset-diff+intersection)
;;> (lset-xor! same? lists ...) The same as `lset-xor`.
(define lset-xor! lset-xor)
