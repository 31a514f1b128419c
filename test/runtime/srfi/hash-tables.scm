; RUN: %check-suite
; RUN: env LISPC_GC_CHECK=1 LISPC_YOUNG_SPACE=1K %lispc test -O0 %s
(import (scheme base) (scheme char) (scheme hash-table) (prefix (srfi 69) old:) (srfi 64)
        (only (srfi 128) make-comparator make-default-comparator string-ci-comparator))

(define default (make-default-comparator))
(define (sample) (hash-table default 'a 1 'b 2 'c 3))
(define (after change)
  (let ((table (sample)))
    (change table)
    (hash-table->alist table)))

(test-begin "hash tables")

(test-group "entries"
  (test-equal '(20 none) (map (lambda (key)
                                (hash-table-ref (sample) key (lambda () 'none)
                                                (lambda (value) (* value 10))))
                              '(b z)))
  (test-error (hash-table-ref (sample) 'z))
  (test-equal '((a . 9) (b . 2) (c . 3) (d . 4))
              (after (lambda (table) (hash-table-set! table 'a 9 'd 4))))
  (test-equal 2 (hash-table-delete! (sample) 'a 'b 'z))
  (test-equal 1 (hash-table-intern! (sample) 'a (lambda () 'unused)))
  (test-equal '((a . -1) (b . 2) (c . 3) (z . -5))
              (after (lambda (table)
                       (hash-table-update! table 'a -)
                       (hash-table-update!/default table 'z - 5))))
  (test-equal 2 (length (after hash-table-pop!)))
  (test-error (hash-table-pop! (make-hash-table default))))

(test-group "whole tables"
  (define other (hash-table default 'c 30 'd 40))
  (test-equal '(((a . 1) (b . 2) (c . 3) (d . 40)) ((c . 3)) ((a . 1) (b . 2))
                ((a . 1) (b . 2) (d . 40)))
              (map (lambda (combine!) (after (lambda (table) (combine! table other))))
                   (list hash-table-union! hash-table-intersection! hash-table-difference!
                         hash-table-xor!)))
  (test-equal '((b . 2))
              (after (lambda (table) (hash-table-prune! (lambda (key value) (odd? value)) table))))
  (test-equal '(-1 -2 -3) (hash-table-values (hash-table-map - (sample))))
  (test-equal 6 (hash-table-fold (lambda (key value sum) (+ value sum)) 0 (sample)))
  (test-equal 'b (hash-table-find (lambda (key value) (and (even? value) key)) (sample) list))
  (test-assert (hash-table=? default (sample) (hash-table-copy (sample) #t)))
  (test-assert (hash-table-empty? (hash-table-empty-copy (sample)))))

(test-group "equivalences"
  (define colliding (make-hash-table (make-comparator #t = #f (lambda (key) 7))))
  (test-equal 1 (hash-table-ref/default (hash-table string-ci-comparator "Key" 1) "kEY" #f))
  (test-equal 'one (hash-table-ref/default (hash-table default 1 'one) 1.0 #f))
  (test-equal #f (hash-table-contains? (alist->hash-table `((,(list 1) . 1)) eq?) (list 1)))
  (do ((key 0 (+ key 1))) ((= key 200)) (hash-table-set! colliding key (list key)))
  (do ((key 0 (+ key 2))) ((= key 200)) (hash-table-delete! colliding key))
  (test-equal '(100 (99) #f) (list (hash-table-size colliding) (hash-table-ref colliding 99)
                                   (hash-table-contains? colliding 98))))

(test-group "an equivalence that empties the table"
  (define table (make-hash-table (lambda (a b) (hash-table-clear! table) (eqv? a b))
                                 (lambda (key) 0)))
  (do ((key 0 (+ key 1))) ((= key 50)) (hash-table-set! table key key))
  (test-equal (hash-table-size table) (length (hash-table-keys table))))

(test-equal "they are those of SRFI 69" 2 (old:hash-table-ref/default (sample) 'b #f))

(test-end)
