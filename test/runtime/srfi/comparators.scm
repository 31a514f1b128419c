; RUN: %check-suite
(import (scheme base) (scheme comparator) (srfi 64))

(test-begin "comparators")

(define by-size (make-comparator real? (lambda (a b) (= (abs a) (abs b)))
                                 (lambda (a b) (< (abs a) (abs b))) #f))
(test-equal '(#t #f) (list (comparator-ordered? by-size) (comparator-hashable? by-size)))
(test-assert (and (<? by-size 1 -2 3) (=? by-size 2 -2) (>=? by-size -3 3 1)))
(test-equal 'greater (comparator-if<=> by-size -5 4 'less 'same 'greater))
(test-equal '(1 -4) (list (comparator-min by-size -4 1) (comparator-max-in-list by-size '(-4 1))))
(test-error (comparator-hash by-size 1))
(test-error (comparator-check-type by-size "text"))
(test-assert "equality follows from the order" (=? (make-comparator #t #t < #f) 1 1.0))

(test-group "compound"
  (define lists (make-list-comparator by-size list? null? car cdr))
  (define vectors (make-vector-comparator by-size vector? vector-length vector-ref))
  (test-assert (<? lists '() '(1 5) '(-2)))
  (test-assert (<? vectors #(9) #(1 1) #(-1 2)))
  (test-assert (=? (make-pair-comparator by-size by-size) '(1 . -2) '(-1 . 2)))
  (test-equal #f (comparator-test-type lists '(1 x))))

(test-group "the default"
  (define default (make-default-comparator))
  (define samples '(() (1) (1 2) #f #t #\a "a" "b" a b 1 2.5 #(1) #u8(1)))
  (define (relations left right)
    (list (<? default left right) (=? default left right) (>? default left right)))
  (for-each (lambda (left)
              (for-each (lambda (right)
                          (test-assert (member (relations left right)
                                               '((#t #f #f) (#f #t #f) (#f #f #t)))))
                        samples))
            samples)
  (test-assert (=? default 1 1.0))
  (test-equal (default-hash '(1 "a")) (default-hash (list 1.0 (string #\a))))
  (test-assert (exact-integer? (default-hash '#0=(#0# . #0#))))
  (test-equal (string-ci-hash "ab") (string-ci-hash "AB")))

(define-record-type version (make-version number) version? (number version-number))
(comparator-register-default!
 (make-comparator version? #t (lambda (a b) (< (version-number a) (version-number b)))
                  version-number))
(test-assert (<? default-comparator (list (make-version 1)) (list (make-version 2))))

(test-end)
