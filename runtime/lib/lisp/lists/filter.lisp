;;; Keeping some of a list's items, in their order.

;;> The items that meet the predicate.
(define (filter keep? items)
  (%filter (item items) (keep? item)))

;;> The items that fail the predicate.
(define (remove drop? items)
  (%filter (item items) (not (drop? item))))

;;> Two lists: the items that meet the predicate, and the others.
(define (partition keep? items)
  (let loop ((rest items) (kept '()) (dropped '()))
    (%if-pair rest
              (let ((item (car rest)))
                (if (keep? item)
                    (loop (cdr rest) (cons item kept) dropped)
                    (loop (cdr rest) kept (cons item dropped))))
              (values (reverse kept) (reverse dropped)))))

;;> (delete object items [same?]) The items that are not `equal?` to the object.
(define delete
  (%lambda/default (unwanted items (same? equal?))
    (%filter (item items) (not (same? unwanted item)))))

;;> (delete-duplicates items [same?]) The items without those that equal an earlier one.
(define delete-duplicates
  (%lambda/default (items (same? equal?))
    (reverse (%fold (item items) (kept '())
               (%adjoin same? kept item)))))

;;> A list of the items before the first that fails the predicate.
(define (take-while keep? items)
  (let loop ((rest items))
    (%if-pair rest
              (if (keep? (car rest))
                  (cons (car rest) (loop (cdr rest)))
                  '())
              '())))

;;> The list from the first item that fails the predicate.
(define (drop-while drop? items)
  (or (%find-tail (item items) (not (drop? item)))
      '()))

;; Two values: the items before the first that fails the test, and the rest.
(define-syntax %span
  (syntax-rules ()
    ((_ (item items) test)
     (let loop ((rest items) (front '()))
       (if (%if-pair rest (let ((item (car rest))) test) #f)
           (loop (cdr rest) (cons (car rest) front))
           (values (reverse front) rest))))))

;;> Two lists: the items before the first that fails the predicate, and the rest.
(define (span keep? items)
  (%span (item items) (keep? item)))

;;> Two lists: the items before the first that meets the predicate, and the rest.
(define (break stop? items)
  (%span (item items) (not (stop? item))))

;;> (filter! keep? items) The same as `filter`.
(define filter! filter)
;;> (remove! drop? items) The same as `remove`.
(define remove! remove)
;;> (partition! keep? items) The same as `partition`.
(define partition! partition)
;;> (delete! object items [same?]) The same as `delete`.
(define delete! delete)
;;> (delete-duplicates! items [same?]) The same as `delete-duplicates`.
(define delete-duplicates! delete-duplicates)
;;> (take-while! keep? items) The same as `take-while`.
(define take-while! take-while)
;;> (span! keep? items) The same as `span`.
(define span! span)
;;> (break! stop? items) The same as `break`.
(define break! break)
