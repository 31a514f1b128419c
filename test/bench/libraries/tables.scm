;;; The hash tables of SRFI 125.

(import (scheme base) (scheme cxr) (scheme process-context) (scheme write) (srfi 125) (srfi 128))
(include "../programs/common.scm")

(define (new-table)
  (make-hash-table (case kind
                     ((fixnums) (make-eqv-comparator))
                     ((symbols) (make-eq-comparator))
                     ((strings) (make-comparator string? string=? string<? string-hash))
                     ((own) (make-comparator exact-integer? = < own-hash))
                     (else (make-default-comparator)))))

(define (count! table key) (hash-table-update!/default table key (lambda (count) (+ count 1)) 0))
(define (count-of table key) (hash-table-ref/default table key 0))
(define (forget! table key) (hash-table-delete! table key))
(define (size-of table) (hash-table-size table))

(include "table-work.scm")
