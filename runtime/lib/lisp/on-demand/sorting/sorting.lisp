;;; Sorting and merging lists and vectors. Every sort is the one stable merge sort.

;;> Whether no item is less than the one before it.
(define (list-sorted? less? items)
  (%expect-procedure less?)
  (%list-in-order? less? items))

;; `slow` follows at half the pace, and so meets `rest` in a circular list.
(define-syntax %list-in-order?
  (syntax-rules ()
    ((_ less? items)
     (let loop ((rest items) (slow items) (moves? #f))
       (%if-pair rest
                 (let ((next (cdr rest)))
                   (%expect (not (eq? next slow)) "a proper list" items)
                   (and (not (and (pair? next) (less? (car next) (car rest))))
                        (loop next (if moves? (cdr slow) slow) (not moves?))))
                 #t)))))

;;> (vector-sorted? less? vector [start [end]]) Whether no element is less than the one before it.
(define vector-sorted?
  (%lambda/range (less? source (start end (vector-length source)))
    (%expect-procedure less?)
    (%in-order? less? source start end)))

;;; Sorting

(define-syntax %sort-list
  (syntax-rules ()
    ((_ less? items)
     (begin (%expect-procedure less?)
            (if (%list-in-order? less? items)
                items
                (let ((sorted (%list->vector items)))
                  (%merge-sort! sorted less?)
                  (vector->list sorted)))))))

;;> A sorted list of the items: the same one, if it is in order. Equal items keep their order.
(define (list-sort less? items) (%sort-list less? items))
;;> The same as `list-sort`.
(define (list-stable-sort less? items) (%sort-list less? items))
;;> The same as `list-sort`.
(define (list-sort! less? items) (%sort-list less? items))
;;> The same as `list-sort`.
(define (list-stable-sort! less? items) (%sort-list less? items))

(define-syntax %lambda/vector-sort
  (syntax-rules ()
    ((_ (source start sorted) result)
     (%lambda/range (less? source (start end (vector-length source)))
       (%expect-procedure less?)
       (let ((sorted (%subvector source start end)))
         (%merge-sort! sorted less?)
         result)))))

;;> (vector-sort less? vector [start [end]]) A sorted copy of that part. Equal elements keep their
;;>   order.
(define vector-sort (%lambda/vector-sort (source start sorted) sorted))
;;> (vector-stable-sort less? vector [start [end]]) The same as `vector-sort`.
(define vector-stable-sort (%lambda/vector-sort (source start sorted) sorted))
;;> (vector-sort! less? vector [start [end]]) Sorts that part in place. Equal elements keep their
;;>   order.
(define vector-sort! (%lambda/vector-sort (target start sorted) (vector-copy! target start sorted)))
;;> (vector-stable-sort! less? vector [start [end]]) The same as `vector-sort!`.
(define vector-stable-sort!
  (%lambda/vector-sort (target start sorted) (vector-copy! target start sorted)))

;;; Merging

;;> One sorted list from two. Of two equal items, that of the first list comes first.
(define (list-merge less? items other-items)
  (%expect-procedure less?)
  (%expect-list items other-items)
  (let loop ((lefts items) (rights other-items))
    (cond ((null? lefts) rights)
          ((null? rights) lefts)
          ((less? (car rights) (car lefts)) (cons (car rights) (loop lefts (cdr rights))))
          (else (cons (car lefts) (loop (cdr lefts) rights))))))

;;> As `list-merge`, from the pairs of the two lists.
(define (list-merge! less? items other-items)
  (%expect-procedure less?)
  (%expect-list items other-items)
  (let ((head (list #f)))
    (let loop ((last head) (lefts items) (rights other-items))
      (cond ((null? lefts) (set-cdr! last rights))
            ((null? rights) (set-cdr! last lefts))
            ((less? (car rights) (car lefts))
             (set-cdr! last rights)
             (loop rights lefts (cdr rights)))
            (else (set-cdr! last lefts) (loop lefts (cdr lefts) rights))))
    (cdr head)))

;;> (vector-merge less? vector other-vector [start [end [other-start [other-end]]]]) One sorted
;;>   vector from sorted parts of two.
(define (vector-merge less? first second . bounds)
  (%expect-procedure less?)
  (%with-two-parts vector-length bounds (first start end) (second other-start other-end)
    (let ((result (make-vector (+ (- end start) (- other-end other-start)))))
      (%merge-ranges! less? (result 0) (first start end) (second other-start other-end))
      result)))

;;> (vector-merge! less? target vector other-vector [at [start [end [other-start [other-end]]]]]) As
;;>   `vector-merge`, into the target.
(define (vector-merge! less? target first second . bounds)
  (%expect-procedure less?)
  (let ((at (if (pair? bounds) (car bounds) 0))
        (bounds (if (pair? bounds) (cdr bounds) '())))
    (%with-two-parts vector-length bounds (first start end) (second other-start other-end)
      (%expect-room at (+ (- end start) (- other-end other-start)) (vector-length target))
      (%merge-ranges! less? (target at) (first start end) (second other-start other-end)))))

;;; Equal neighbours

;;> The list with only the first of each run of equal items.
(define (list-delete-neighbor-dups same? items)
  (%expect-procedure same?)
  (%expect-list items)
  (list-delete-neighbor-dups! same? (list-copy items)))

;;> As `list-delete-neighbor-dups`, from the pairs of the list.
(define (list-delete-neighbor-dups! same? items)
  (%expect-procedure same?)
  (%expect-list items)
  (let loop ((kept items))
    (cond ((or (null? kept) (null? (cdr kept))) items)
          ((same? (car kept) (cadr kept)) (set-cdr! kept (cddr kept)) (loop kept))
          (else (loop (cdr kept))))))

;;> (vector-delete-neighbor-dups same? vector [start [end]]) A vector with only the first of each
;;>   run of equal elements.
(define vector-delete-neighbor-dups
  (%lambda/range (same? source (start end (vector-length source)))
    (%expect-procedure same?)
    (let ((copy (%subvector source start end)))
      (%subvector copy 0 (vector-delete-neighbor-dups! same? copy)))))

;;> (vector-delete-neighbor-dups! same? vector [start [end]]) Moves the first of each run to the
;;>   front of that part, and returns the index after them.
(define vector-delete-neighbor-dups!
  (%lambda/range (same? target (start end (vector-length target)))
    (%expect-procedure same?)
    (let loop ((index start) (kept start))
      (cond ((%>= index end) kept)
            ((and (%> kept start)
                  (same? (vector-ref target (%fx- kept 1)) (vector-ref target index)))
             (loop (%fx+ index 1) kept))
            (else (vector-set! target kept (vector-ref target index))
                  (loop (%fx+ index 1) (%fx+ kept 1)))))))
