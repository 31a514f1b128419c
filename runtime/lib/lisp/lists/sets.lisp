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

(define (lset<= same? . lists)
  (%each-neighbour? (lambda (left right) (%subset? same? left right)) lists))

(define (lset= same? . lists)
  (%each-neighbour? (lambda (left right)
                      (and (%subset? same? left right)
                           (%subset? (lambda (later earlier) (same? earlier later)) right left)))
                    lists))

(define (lset-adjoin same? items . additions)
  (%fold (new additions) (union items)
    (%adjoin same? union new)))

(define (lset-union same? . lists)
  (%fold (items lists) (union '())
    (if (or (null? union) (eq? union items))
        items
        (%fold (new items) (union union)
          (%adjoin same? union new)))))

(define (lset-intersection same? items . others)
  (%filter (item items)
           (every (lambda (other) (member item other same?)) others)))

(define (lset-difference same? items . others)
  (%filter (item items) (not (%in-any? same? item others))))

(define (lset-diff+intersection same? items . others)
  (partition (lambda (item) (not (%in-any? same? item others))) items))

(define (lset-xor same? . lists)
  (%fold (items lists) (odd-ones '())
    (append (lset-difference same? odd-ones items)
            (%filter (item items)
                     (not (%find-tail (earlier odd-ones) (same? earlier item)))))))

(define lset-union! lset-union)
(define lset-intersection! lset-intersection)
(define lset-difference! lset-difference)
(define lset-diff+intersection! lset-diff+intersection)
(define lset-xor! lset-xor)
