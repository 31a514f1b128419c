;;; Keeping some of a list's items, in their order.

(define (filter keep? items)
  (%filter (item items) (keep? item)))

(define (remove drop? items)
  (%filter (item items) (not (drop? item))))

(define (partition keep? items)
  (let loop ((rest items) (kept '()) (dropped '()))
    (%if-pair rest
              (let ((item (car rest)))
                (if (keep? item)
                    (loop (cdr rest) (cons item kept) dropped)
                    (loop (cdr rest) kept (cons item dropped))))
              (values (reverse kept) (reverse dropped)))))

(define delete
  (%lambda/default (unwanted items (same? equal?))
    (%filter (item items) (not (same? unwanted item)))))

(define delete-duplicates
  (%lambda/default (items (same? equal?))
    (reverse (%fold (item items) (kept '())
               (%adjoin same? kept item)))))

(define (take-while keep? items)
  (let loop ((rest items))
    (%if-pair rest
              (if (keep? (car rest))
                  (cons (car rest) (loop (cdr rest)))
                  '())
              '())))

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

(define (span keep? items)
  (%span (item items) (keep? item)))

(define (break stop? items)
  (%span (item items) (not (stop? item))))

(define filter! filter)
(define remove! remove)
(define partition! partition)
(define delete! delete)
(define delete-duplicates! delete-duplicates)
(define take-while! take-while)
(define span! span)
(define break! break)
