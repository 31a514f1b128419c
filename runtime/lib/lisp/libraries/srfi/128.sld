;;; Comparators. The ready-made ones, and `comparator-min` with its kin, are those that SRFI 162
;;; adds.

(define-library (srfi 128)
  (import (lispc system))
  (export <=? <? =? >=? >? boolean-comparator boolean-hash char-ci-comparator char-ci-hash
          char-comparator char-hash comparator-check-type comparator-equality-predicate
          comparator-hash comparator-hash-function comparator-hashable? comparator-if<=>
          comparator-max comparator-max-in-list comparator-min comparator-min-in-list
          comparator-ordered? comparator-ordering-predicate comparator-register-default!
          comparator-test-type comparator-type-test-predicate comparator? default-comparator
          default-hash eq-comparator equal-comparator eqv-comparator hash-bound hash-salt
          list-comparator make-comparator make-default-comparator make-eq-comparator
          make-equal-comparator make-eqv-comparator make-list-comparator make-pair-comparator
          make-vector-comparator number-hash pair-comparator real-comparator string-ci-comparator
          string-ci-hash string-comparator string-hash symbol-hash vector-comparator)
  (include "comparators/comparators.lisp" "comparators/compound.lisp" "comparators/hashes.lisp"
           "comparators/default.lisp"))
