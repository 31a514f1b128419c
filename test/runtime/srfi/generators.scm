; RUN: %check-suite
(import (scheme base) (scheme generator) (srfi 64))

(define-syntax test-items
  (syntax-rules () ((_ items source) (test-equal 'items (generator->list source)))))

(define (fill accumulator . items)
  (for-each accumulator items)
  (accumulator (eof-object)))

(test-begin "generators")

(test-group "sources"
  (test-items (1 3 5) (make-iota-generator 3 1 2))
  (test-items (0.0 0.5) (make-range-generator 0 1 0.5))
  (test-items (a b a) (gtake (circular-generator 'a 'b) 3))
  (test-items (3 2) (reverse-vector->generator #(1 2 3 4) 1 3))
  (test-items (#\b) (string->generator "ab" 1))
  (test-items (1 2) (make-coroutine-generator (lambda (yield) (yield 1) (yield 2))))
  (test-items (#\a #\b) (make-for-each-generator string-for-each "ab"))
  (test-items (-2 -1) (make-unfold-generator zero? - (lambda (n) (- n 1)) 2)))

(test-group "operations"
  (test-items (0 1 2) (gcons* 0 (gappend (generator 1) (generator) (generator 2))))
  (test-items (1 2 3) (gflatten (generator '(1) '() '(2 3))))
  (test-items ((1 2) (3 pad)) (ggroup (generator 1 2 3) 2 'pad))
  (test-items (1 2 3 4) (gmerge < (generator 1 4) (generator 2) (generator 3)))
  (test-items (11) (gmap + (generator 1 2) (generator 10)))
  (test-items (1 3) (gcombine (lambda (item sum) (values (+ item sum) (+ item sum))) 0
                              (generator 1 2)))
  (test-items (3) (gtake-while odd? (gdrop-while even? (gdrop (generator 1 2 3 4) 1))))
  (test-items (1 2 1) (gdelete-neighbor-dups (gdelete 0 (generator 1 0 1 2 1))))
  (test-items (a c) (gindex (generator 'a 'b 'c) (generator 0 2)))
  (test-items (b) (gselect (generator 'a 'b) (generator #f #t))))

(test-group "consumers"
  (test-equal #(0 1) (generator->vector (make-range-generator 0) 2))
  (test-equal '(2 1) (generator-fold cons '() (generator 1 2)))
  (test-equal '(2 1 #f) (list (generator-find even? (generator 1 2))
                              (generator-count even? (generator 1 2))
                              (generator-every even? (generator 1 2)))))

(test-equal '((1 2) #(2 1) 3 2 #u8(1 2))
            (map (lambda (make) (fill (make) 1 2))
                 (list list-accumulator reverse-vector-accumulator sum-accumulator
                       count-accumulator bytevector-accumulator)))
(test-equal #(0 1 0) (fill (vector-accumulator! (vector 0 0 0) 1) 1))

(test-end)
