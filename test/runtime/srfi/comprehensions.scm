; RUN: %check-suite
(import (scheme base) (srfi 42) (srfi 64))

(test-begin "comprehensions")

(test-group "results"
  (test-equal #(0 1 4) (vector-of-length-ec 3 (:range n 3) (* n n)))
  (test-equal '(6 6 1 3) (list (sum-ec (: n 1 4) n) (product-ec (: n 1 4) n)
                               (min-ec (: n 1 4) n) (max-ec (: n 1 4) n)))
  (test-equal "abab" (string-append-ec (:range n 2) (string-ec (:char-range c #\a #\b) c)))
  (test-equal '(0 0 1 1) (append-ec (: n 2) (list n n)))
  (test-equal '(8 none) (list (first-ec #f (:integers n) (if (> n 7)) n) (last-ec 'none (: n 0) n)))
  (test-equal '(#t #f) (list (any?-ec (:integers n) (= n 3)) (every?-ec (:integers n) (< n 3))))
  (test-equal '(1 0) (fold-ec '() (: n 2) n cons))
  (test-equal '(2 1 0) (fold3-ec 'none (: n 3) n list cons)))

(test-group "qualifiers"
  (test-equal '((1 0) (2 0) (2 1)) (list-ec (: a 3) (: b a) (list a b)))
  (test-equal '(3) (list-ec (nested (: n 6) (not (even? n))) (and (> n 1) (< n 5)) n))
  (test-equal '(4) (list-ec (:let n 2) (begin (set! n (* n n))) n)))

(test-group "generators"
  (test-equal '((a 0) (b 1)) (list-ec (:list item (index place) '(a) '(b)) (list item place)))
  (test-equal '(#\a 1 2) (append (list-ec (: c "a") c) (list-ec (: n #(1) #() #(2)) n)))
  (test-equal '(6 4 2) (list-ec (:range n 6 0 -2) n))
  (test-equal '(0.0 0.5) (list-ec (:real-range x 0 1 0.5) x))
  (test-equal '(a (b)) (list-ec (:port datum (open-input-string "a (b)")) datum))
  (test-equal '((0 #\x) (1 #\y)) (list-ec (:parallel (:integers n) (:string c "xy")) (list n c)))
  (test-equal '((0 1) (0 1 2)) (list (list-ec (:while (:integers n) (< n 2)) n)
                                     (list-ec (:until (:integers n) (= n 2)) n)))
  (test-equal '(1 2 4) (list-ec (:do ((n 1)) (< n 5) ((* n 2))) n))
  (test-error (list-ec (:range n 0 5 0) n))
  (test-error (list-ec (: n 'symbol) n)))

(test-group "extension"
  (define-syntax :evens (syntax-rules () ((_ next name end) (:range next name 0 end 2))))
  (define (dispatch-symbols arguments)
    (cond ((null? arguments) 'symbol)
          ((symbol? (car arguments)) (:generator-proc (:string (symbol->string (car arguments)))))
          (else #f)))
  (:-dispatch-set! (dispatch-union (:-dispatch-ref) dispatch-symbols))
  (test-equal '(0 2 4) (list-ec (:evens n 5) n))
  (test-equal '(#\a #\b) (list-ec (: c 'ab) c)))

(test-end)
