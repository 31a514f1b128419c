; RUN: %check-suite
(import (scheme base) (scheme mapping) (scheme mapping hash) (scheme comparator) (scheme sort)
        (srfi 1) (srfi 27) (srfi 64))

(define default (make-default-comparator))
(define sample (mapping default 3 'c 1 'a 2 'b))

(test-begin "mappings")

(test-group "entries"
  (test-equal '((1 . a) (2 . b) (3 . c)) (mapping->alist sample))
  (test-equal '(z a) (list (mapping-ref (mapping-set sample 1 'z) 1)
                           (mapping-ref (mapping-adjoin sample 1 'z) 1)))
  (test-equal '(a b c) (mapping-values sample))
  (test-error (mapping-ref sample 9))
  (test-equal '(a) (mapping-ref (mapping-update sample 1 list) 1))
  (test-equal 3 (mapping-size (mapping-replace sample 9 'z)))
  (test-equal '((2 3) 1 a) (let-values (((rest key value) (mapping-pop sample)))
                             (list (mapping-keys rest) key value)))
  (test-equal '((1 2 3 4) added)
              (let-values (((result note)
                            (mapping-search sample 4 (lambda (insert ignore) (insert 'd 'added))
                                            list)))
                (list (mapping-keys result) note))))

(test-group "order"
  (test-equal '(1 c) (list (mapping-min-key sample) (mapping-max-value sample)))
  (test-equal '(1 3 none) (list (mapping-key-predecessor sample 2 list)
                                (mapping-key-successor sample 2.5 list)
                                (mapping-key-successor sample 3 (lambda () 'none))))
  (test-equal '((1) (1 2) (2) (2 3) (3))
              (let-values ((parts (mapping-split sample 2))) (map mapping-keys parts)))
  (test-equal '(1 2 3 4 5)
              (mapping-keys (mapping-catenate default sample 4 'd (mapping default 5 'e))))
  (test-equal '(1 2 3) (mapping-fold/reverse (lambda (key value keys) (cons key keys)) '() sample)))

(test-group "whole mappings"
  (test-equal '((a b c d) (c) (a b) (a b d))
              (map (lambda (combine) (mapping-values (combine sample (mapping default 3 'x 4 'd))))
                   (list mapping-union mapping-intersection mapping-difference mapping-xor)))
  (test-assert (mapping<? default (mapping-delete sample 1) sample))
  (test-assert (not (mapping=? default sample (mapping-set sample 1 'z))))
  (test-equal '(a b c)
              (mapping-keys (mapping-map (lambda (key value) (values value key)) default sample))))

(test-group "random changes agree with a list"
  (define colliding (make-comparator integer? = #f (lambda (key) (remainder key 16))))
  (let loop ((step 0) (keys '()) (ordered (mapping default)) (hashed (hashmap colliding)))
    (let ((key (random-integer 100)))
      (cond ((= step 2000)
             (test-equal (list-sort < keys) (mapping-keys ordered))
             (test-equal (list-sort < keys) (list-sort < (hashmap-keys hashed))))
            ((memv key keys)
             (loop (+ step 1) (delete key keys)
                   (mapping-delete ordered key) (hashmap-delete hashed key)))
            (else (loop (+ step 1) (cons key keys)
                        (mapping-set ordered key step) (hashmap-set hashed key step)))))))

(test-group "the order tells apart all that the equality does"
  (define (count-of comparator . keys)
    (mapping-size (alist->mapping comparator (map list keys))))
  (test-equal 2 (count-of default #s16(1) #u16(1) #s16(1)))
  (test-equal 4 (count-of equal-comparator 1 1.0 +nan.0 2 1))
  (test-equal 3 (count-of eqv-comparator (list 1) (list 1) (expt 2 70) (expt 4 35))))

(test-error (mapping-size (hashmap default)))

(test-end)
