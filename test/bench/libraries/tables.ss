;;; Chez Scheme's own hash tables.

(include "../programs/common.scm")

(define (new-table)
  (case kind
    ((fixnums) (make-eqv-hashtable))
    ((symbols) (make-eq-hashtable))
    ((strings) (make-hashtable string-hash string=?))
    ((own) (make-hashtable own-hash =))
    (else (make-hashtable equal-hash equal?))))

(define (count! table key) (hashtable-update! table key (lambda (count) (+ count 1)) 0))
(define (count-of table key) (hashtable-ref table key 0))
(define (forget! table key) (hashtable-delete! table key))
(define (size-of table) (hashtable-size table))

(include "table-work.scm")
