;;; Sorting, with `list-sort` and `vector-sort`, which both sides have. The first argument names the
;;; kind of input, and the second is the number of rounds.

(define kind (string->symbol (cadr (command-line))))
(define rounds (string->number (caddr (command-line))))

(define numbers (random-list 200000))

(define (repeat-sort sort input)
  (do ((round 1 (+ round 1))
       (result (sort input) (sort input)))
      ((>= round rounds) result)))

(define (sorted-numbers)
  (case kind
    ((lists) (repeat-sort (lambda (items) (list-sort < items)) numbers))
    ((sorted) (repeat-sort (lambda (items) (list-sort < items)) (list-sort < numbers)))
    ((vectors) (vector->list (repeat-sort (lambda (items) (vector-sort < items))
                                          (list->vector numbers))))
    ((strings) (list-sort < (map string->number
                                 (repeat-sort (lambda (items) (list-sort string<? items))
                                              (map number->string numbers)))))
    ((pairs) (map car (repeat-sort (lambda (items)
                                     (list-sort (lambda (a b) (< (car a) (car b))) items))
                                   (map list numbers))))))

(let ((result (sorted-numbers)))
  (finish (car result) (sorted-from? result numbers)))
