;;; SRFI 69: hash tables, built on tables.
;;;
;;; A table compares keys by eq?, eqv? or equal? itself. For any other equivalence, a second table
;;; lists the stored keys by their hash, and each operation first trades its key for the stored one.

(define-record-type %hash-table
  (%make-hash-table entries keys-by-hash equivalence hasher)
  hash-table?
  (entries %hash-table-entries)
  (keys-by-hash %hash-table-keys-by-hash)
  (equivalence hash-table-equivalence-function)
  (hasher hash-table-hash-function))

;;; Hash functions

(define-syntax %hash-function
  (syntax-rules ()
    ((_ (object) code)
     (case-lambda
       ((object) code)
       ((object bound)
        (%expect (and (exact-integer? bound) (%> bound 0)) "a positive integer" bound)
        (remainder code bound))))))

(define hash (%hash-function (object) (%equal-hash object)))
(define hash-by-identity (%hash-function (object) (%eq-hash object)))
(define string-ci-hash (%hash-function (text) (%equal-hash (string-foldcase text))))

(define string-hash
  (%hash-function (text)
    (begin (%expect (string? text) "a string" text)
           (%equal-hash text))))

(define (%default-hash-function equivalence)
  (cond ((eq? equivalence eq?) hash-by-identity)
        ((eq? equivalence string=?) string-hash)
        ((eq? equivalence string-ci=?) string-ci-hash)
        (else hash)))

;;; Making hash tables

(define (%key-comparison equivalence)
  (cond ((eq? equivalence eq?) %keys-by-eq)
        ((eq? equivalence eqv?) %keys-by-eqv)
        ((or (eq? equivalence equal?) (eq? equivalence string=?)) %keys-by-equal)
        (else #f)))

;; Further arguments, such as a size, are ignored.
(define make-hash-table
  (case-lambda
    (() (%make-hash-table (table) #f equal? hash))
    ((equivalence) (make-hash-table equivalence (%default-hash-function equivalence)))
    ((equivalence hasher . hints)
     (%expect-procedure equivalence)
     (%expect-procedure hasher)
     (let ((comparison (%key-comparison equivalence)))
       (%make-hash-table (%make-table (or comparison %keys-by-eqv))
                         (and (not comparison) (table))
                         equivalence
                         hasher)))))

(define (alist->hash-table associations . options)
  (let ((result (%apply make-hash-table options)))
    (%for-each (association associations)
      (unless (hash-table-exists? result (car association))
        (hash-table-set! result (car association) (cdr association))))
    result))

(define-syntax %entries-of
  (syntax-rules ()
    ((_ source)
     (begin (%expect (hash-table? source) "a hash table" source)
            (%hash-table-entries source)))))

;; Mutability is the only option that other systems take, and every copy here is mutable.
(define (hash-table-copy source . options)
  (let* ((entries (%entries-of source))
         (keys-by-hash (%hash-table-keys-by-hash source)))
    (%make-hash-table (table-copy entries)
                      (and keys-by-hash (table-copy keys-by-hash))
                      (hash-table-equivalence-function source)
                      (hash-table-hash-function source))))

;;; Keys under an equivalence of the program's own

;; Some hash functions insist on a bound.
(define (%custom-hash source key)
  (let ((hasher (hash-table-hash-function source))
        (accepts-one-argument #b10))
    (if (eq? (%bitwise-and (%procedure-arity-mask hasher) accepts-one-argument) 0)
        (hasher key #x3FFFFFFF)
        (hasher key))))

;; The stored key that is equivalent to this one. If there is none, the result is the key itself,
;; which is then noted as stored if `adding?`.
(define (%custom-key source key adding?)
  (let* ((keys-by-hash (%hash-table-keys-by-hash source))
         (code (%custom-hash source key))
         (keys (%table-get keys-by-hash code '()))
         (equivalent? (hash-table-equivalence-function source))
         (found (%find-tail (stored keys) (equivalent? stored key))))
    (when (and adding? (not found))
      (table-set! keys-by-hash code (cons key keys)))
    (if found (car found) key)))

(define-inline (%stored-key source key adding?)
  (if (%hash-table-keys-by-hash source)
      (%custom-key source key adding?)
      key))

(define (%forget-custom-key! source key)
  (let* ((keys-by-hash (%hash-table-keys-by-hash source))
         (code (%custom-hash source key))
         (others (%filter (stored (%table-get keys-by-hash code '())) (not (eqv? stored key)))))
    (if (null? others)
        (table-remove! keys-by-hash code)
        (table-set! keys-by-hash code others))))

;;; Single entries

(define-syntax %hash-table-get
  (syntax-rules ()
    ((_ source key default)
     (%table-get (%entries-of source) (%stored-key source key #f) default))))

;; The key's value, or else that of the expression.
(define-syntax %hash-table-get-or
  (syntax-rules ()
    ((_ source key otherwise)
     (let ((value (%hash-table-get source key %absent)))
       (if (eq? value %absent) otherwise value)))))

(define hash-table-ref
  (case-lambda
    ((source key) (%hash-table-get-or source key (%fail "no entry for the key" key)))
    ((source key failure) (%hash-table-get-or source key (failure)))))

(define (hash-table-ref/default source key default)
  (%hash-table-get source key default))

(define (hash-table-exists? source key)
  (table-has? (%entries-of source) (%stored-key source key #f)))

(define (hash-table-set! target key value)
  (table-set! (%entries-of target) (%stored-key target key #t) value))

(define (hash-table-delete! target key)
  (let* ((entries (%entries-of target))
         (stored (%stored-key target key #f)))
    (when (%hash-table-keys-by-hash target)
      (%forget-custom-key! target stored))
    (table-remove! entries stored)))

(define hash-table-update!
  (%lambda/default (target key procedure (failure (lambda () (%fail "no entry for the key" key))))
    (hash-table-set! target key (procedure (%hash-table-get-or target key (failure))))))

(define (hash-table-update!/default target key procedure default)
  (let ((entries (%entries-of target)))
    (if (%hash-table-keys-by-hash target)
        (hash-table-set! target key (procedure (%hash-table-get target key default)))
        (table-update! entries key procedure default))))

;;; All entries

(define (hash-table-size source) (table-count (%entries-of source)))
(define (hash-table-keys source) (table-keys (%entries-of source)))
(define (hash-table-values source) (table-values (%entries-of source)))
(define (hash-table->alist source) (table->alist (%entries-of source)))

(define (hash-table-walk source procedure)
  (%expect-procedure procedure)
  (table-each (%entries-of source) procedure))

(define (hash-table-fold source procedure initial)
  (%fold-table (key value (%entries-of source)) (state initial)
    (procedure key value state)))

(define (hash-table-merge! target source)
  (%expect (hash-table? target) "a hash table" target)
  (table-each (%entries-of source) (lambda (key value) (hash-table-set! target key value)))
  target)
