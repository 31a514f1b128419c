; RUN: %check-suite
(import (scheme base) (scheme set) (scheme comparator) (scheme sort) (srfi 64))

(define default (make-default-comparator))
(define (numbers . items) (list->set default items))
(define (repeats . items) (list->bag default items))
(define (members set) (list-sort < (set->list set)))
(define (contents bag) (list-sort < (bag->list bag)))

(test-begin "sets and bags")

(test-group "sets"
  (define small (numbers 1 2 3))
  (test-equal '((1 2 3 4) (3) (1 2) (1 2 4))
              (map (lambda (combine) (members (combine small (numbers 3 4))))
                   (list set-union set-intersection set-difference set-xor)))
  (test-equal '(2 3 4) (members (set-delete (set-adjoin small 4 4) 1)))
  (test-equal "the argument is unchanged" '(1 2 3) (members small))
  (test-assert (and (set<? (numbers) (numbers 1) small) (set=? small (set-copy small))))
  (test-equal '(#f #t) (list (set<=? small (numbers 1 2 4)) (set-disjoint? small (numbers 9))))
  (test-equal '(0 1) (members (set-map default (lambda (item) (remainder item 2)) small)))
  (test-equal '((1 3) (2))
              (let-values ((parts (set-partition odd? small))) (map members parts)))
  (test-equal '(1 2.0 3) (members (set-replace small 2.0)))
  (test-equal 'absent (set-member small 7 'absent))
  (test-equal '((1 3) gone)
              (let-values (((result note)
                            (set-search! (set-copy small) 2 list
                                         (lambda (item update remove) (remove 'gone)))))
                (list (members result) note)))
  (test-equal 2 (set-size (set set-comparator small (numbers 3 2 1) (numbers))))
  (test-error (set-size (repeats 1))))

(test-group "bags"
  (define pairs (repeats 1 1 2 2))
  (test-equal '(4 2 2) (list (bag-size pairs) (bag-unique-size pairs) (bag-element-count pairs 1)))
  (test-equal '((1 1 2 2 2) (1 2 2) (1) (1 1 1 2 2 2 2 2))
              (map (lambda (combine) (contents (combine pairs (repeats 1 2 2 2))))
                   (list bag-union bag-intersection bag-difference bag-sum)))
  (test-equal '(5 5 5) (contents (bag-product 3 (repeats 5))))
  (test-equal '(2 2) (contents (bag-decrement! (bag-copy pairs) 1 9)))
  (test-equal '((7 . 2)) (bag->alist (alist->bag default '((7 . 2)))))
  (test-equal '(6 (1 2)) (list (bag-fold + 0 pairs) (members (bag->set pairs)))))

(test-end)
