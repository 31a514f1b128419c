; RUN: %check-suite
(import (scheme base) (scheme sort) (srfi 1) (srfi 27) (srfi 64) (srfi 95))

(define (key<? left right) (< (car left) (car right)))

(define (insertion-sort items)
  (fold-right (lambda (item sorted)
                (let-values (((before after) (span (lambda (other) (key<? other item)) sorted)))
                  (append before (cons item after))))
              '() items))

(test-begin "sorting")

(test-group "every sort is right and stable"
  (do ((size 0 (+ size 1 (quotient size 3)))) ((> size 300))
    (let* ((items (list-tabulate size (lambda (index) (cons (random-integer 20) index))))
           (expected (insertion-sort items))
           (in-place (list->vector items)))
      (test-equal expected (list-sort key<? items))
      (test-equal expected (list-stable-sort! key<? (list-copy items)))
      (test-equal expected (sort items < car))
      (vector-sort! key<? in-place)
      (test-equal (list->vector expected) in-place)
      (when (> size 0)
        (let ((rank (random-integer size)))
          (test-equal (car (list-ref expected rank))
                      (vector-select! < (list->vector (map car items)) rank)))))))

(test-group "parts and merges"
  (define items (vector 9 3 1 2 0))
  (test-equal #(1 2 3) (vector-sort < items 1 4))
  (vector-sort! < items 1 4)
  (test-equal #(9 1 2 3 0) items)
  (test-equal '(#f #t) (list (vector-sorted? < items) (vector-sorted? < items 1 4)))
  (test-equal '((1 . a) (1 . b) (2 . c)) (list-merge key<? '((1 . a) (2 . c)) '((1 . b))))
  (test-equal #(1 2 3 4) (vector-merge < #(1 4) #(2 3)))
  (test-equal '(3 2 1) (merge '(3 1) '(2) < -))
  (test-equal '(1 2 1) (list-delete-neighbor-dups = '(1 1 2 2 1)))
  (test-equal #(1 2) (vector-delete-neighbor-dups = #(1 1 2)))
  (test-equal '(5/2 2 none) (map (lambda (items) (vector-find-median < items 'none))
                                 '(#(4 1 3 2) #(3 1 2) #())))
  (test-equal "abc" (sort "cab" char<?))
  (test-assert (sorted? #(1 1 2) <)))

(test-equal "an order that makes no sense loses no item"
            (iota 100)
            (list-sort < (list-sort (lambda (a b) (zero? (random-integer 2))) (iota 100))))

(test-end)
