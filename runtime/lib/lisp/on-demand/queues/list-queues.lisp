;;; Queues that are lists, with a pointer to the last pair.

;;> (list-queue? object) Whether the object is a list queue.
(define-record-type %list-queue
  (%make-list-queue first last)
  list-queue?
  ;; Both are the empty list in an empty queue.
  (first %queue-first %set-queue-first!)
  (last %queue-last %set-queue-last!))

(%define-expectation %expect-queue list-queue? "a list queue")

(define-syntax %expect-items-in
  (syntax-rules ()
    ((_ queue)
     (begin (%expect-queue queue)
            (when (null? (%queue-first queue))
              (%fail "the queue is empty"))))))

(define-syntax %last-pair-of
  (syntax-rules ()
    ((_ items) (begin (%expect-list items) (if (null? items) '() (last-pair items))))))

(define-syntax %expect-ends
  (syntax-rules ()
    ((_ items last)
     (begin (%expect (or (pair? items) (null? items)) "a list" items)
            (%expect (if (pair? items) (pair? last) (null? last))
                     "the last pair of the list"
                     last)))))

;;; Making queues

;;> (make-list-queue items [last-pair]) A queue that shares the list.
(define make-list-queue
  (%lambda/default (items (last (%last-pair-of items)))
    (%expect-ends items last)
    (%make-list-queue items last)))

;;> A queue of the objects.
(define (list-queue . object)
  (make-list-queue object))

;;> A queue with the same items.
(define (list-queue-copy queue)
  (%expect-queue queue)
  (make-list-queue (list-copy (%queue-first queue))))

(define-syntax %lambda/queue-unfold
  (syntax-rules ()
    ((_ add!)
     (%lambda/default (stop? mapper successor seed (queue (list-queue)))
       (%expect-procedure stop? mapper successor)
       (%expect-queue queue)
       (%for-each (item (unfold-right stop? mapper successor seed)) (add! queue item))
       queue))))

;;> (list-queue-unfold stop? mapper successor seed [queue]) A queue with an item for each seed, in
;;>   front of those that it has.
(define list-queue-unfold (%lambda/queue-unfold list-queue-add-front!))

;;> (list-queue-unfold-right stop? mapper successor seed [queue]) A queue with an item for each
;;>   seed, last seed first, behind those that it has.
(define list-queue-unfold-right (%lambda/queue-unfold list-queue-add-back!))

;;; Looking at them

;;> Whether it has no item.
(define (list-queue-empty? queue)
  (%expect-queue queue)
  (null? (%queue-first queue)))

;;> The first item.
(define (list-queue-front queue)
  (%expect-items-in queue)
  (car (%queue-first queue)))

;;> The last item.
(define (list-queue-back queue)
  (%expect-items-in queue)
  (car (%queue-last queue)))

;;> The list of its items, which it shares.
(define (list-queue-list queue)
  (%expect-queue queue)
  (%queue-first queue))

;;> Two values: the first and the last pair of its list.
(define (list-queue-first-last queue)
  (%expect-queue queue)
  (values (%queue-first queue) (%queue-last queue)))

;;; Changing them

(define-inline (%set-queue-ends! queue first last)
  (%set-queue-first! queue first)
  (%set-queue-last! queue last))

(define-inline (%attach-pairs! queue first last)
  (if (null? (%queue-first queue))
      (%set-queue-first! queue first)
      (set-cdr! (%queue-last queue) first))
  (%set-queue-last! queue last))

;;> Adds an item at the front.
(define (list-queue-add-front! queue object)
  (%expect-queue queue)
  (let ((pair (cons object (%queue-first queue))))
    (%set-queue-ends! queue pair (if (null? (cdr pair)) pair (%queue-last queue)))))

;;> Adds an item at the back.
(define (list-queue-add-back! queue object)
  (%expect-queue queue)
  (let ((pair (list object)))
    (%attach-pairs! queue pair pair)))

;;> Removes the first item, and returns it.
(define (list-queue-remove-front! queue)
  (%expect-items-in queue)
  (let ((pair (%queue-first queue)))
    (%set-queue-first! queue (cdr pair))
    (when (null? (cdr pair))
      (%set-queue-last! queue '()))
    (car pair)))

;;> Removes the last item, and returns it. That takes a walk through the queue.
(define (list-queue-remove-back! queue)
  (%expect-items-in queue)
  (let ((last (%queue-last queue)))
    (let find-previous ((pair (%queue-first queue)))
      (cond ((eq? pair last) (%set-queue-ends! queue '() '()))
            ((eq? (cdr pair) last) (set-cdr! pair '()) (%set-queue-last! queue pair))
            (else (find-previous (cdr pair)))))
    (car last)))

;;> Removes all items, and returns them as a list.
(define (list-queue-remove-all! queue)
  (%expect-queue queue)
  (let ((items (%queue-first queue)))
    (%set-queue-ends! queue '() '())
    items))

;;> (list-queue-set-list! queue items [last-pair]) Makes the queue share that list.
(define list-queue-set-list!
  (%lambda/default (queue items (last (%last-pair-of items)))
    (%expect-queue queue)
    (%expect-ends items last)
    (%set-queue-ends! queue items last)))

;;; Whole queues

(define-syntax %concatenate-queues
  (syntax-rules ()
    ((_ queues)
     (%fold (queue queues) (result (list-queue))
       (%expect-queue queue)
       (%for-each (item (%queue-first queue)) (list-queue-add-back! result item))
       result))))

;;> A new queue with the items of all of them.
(define (list-queue-append . queue) (%concatenate-queues queue))

;;> A new queue with the items of all the queues in the list.
(define (list-queue-concatenate queues) (%concatenate-queues queues))

;;> Joins the queues by linking their pairs. Only the result may be used afterwards.
(define (list-queue-append! . queue)
  (%for-each (each queue) (%expect-queue each))
  (if (null? queue)
      (list-queue)
      (%fold (other (cdr queue)) (result (car queue))
        (unless (list-queue-empty? other)
          (%attach-pairs! result (%queue-first other) (%queue-last other)))
        result)))

;;> A queue of what the procedure makes of each item.
(define (list-queue-map procedure queue)
  (%expect-procedure procedure)
  (%expect-queue queue)
  (make-list-queue (map procedure (%queue-first queue))))

;;> Replaces each item by what the procedure makes of it.
(define (list-queue-map! procedure queue)
  (%expect-procedure procedure)
  (%expect-queue queue)
  (pair-for-each (lambda (pair) (set-car! pair (procedure (car pair)))) (%queue-first queue)))

;;> Calls the procedure with each item, from the front.
(define (list-queue-for-each procedure queue)
  (%expect-procedure procedure)
  (%expect-queue queue)
  (for-each procedure (%queue-first queue)))
