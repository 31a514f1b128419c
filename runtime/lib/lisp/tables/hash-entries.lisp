;;; What hash tables are made of. Sets and bags are built on these too.
;;;
;;; A table compares keys by eq?, eqv? or equal? itself. For any other equivalence it is only told
;;; the hash of each key, and the comparing is done here.

;; That of SRFI 128. It is defined here because `make-hash-table` takes one.
(define-record-type %comparator
  (%make-comparator type-test equality ordering hasher)
  %comparator?
  (type-test %comparator-type-test)
  (equality %comparator-equality)
  ;; Either of these may be #f.
  (ordering %comparator-ordering)
  (hasher %comparator-hasher))

;;> (hash-table? object) Whether the object is a hash table.
;;> (hash-table-equivalence-function table) The predicate by which it compares keys.
;;> (hash-table-hash-function table) The hash function that it was made with.
(define-record-type %hash-table
  (%make-hash-table entries hash-of-key equivalence hasher oldest)
  hash-table?
  (entries %hash-table-entries)
  ;; The hasher as a procedure of one argument, or #f if the table compares the keys itself.
  (hash-of-key %hash-of-key)
  (equivalence hash-table-equivalence-function)
  (hasher hash-table-hash-function)
  ;; A guess at the position of the first entry, so that popping need not pass the same gaps again.
  (oldest %oldest-position %set-oldest-position!))

(%define-expectation %expect-hash-table hash-table? "a hash table")

(define-inline (%key-comparison equivalence)
  (cond ((eq? equivalence eq?) %keys-by-eq)
        ((eq? equivalence eqv?) %keys-by-eqv)
        ((or (eq? equivalence equal?) (eq? equivalence string=?)) %keys-by-equal)
        (else #f)))

(define (%new-hash-table equivalence hasher)
  (let ((comparison (%key-comparison equivalence)))
    (%make-hash-table (%make-table (or comparison %keys-by-supplied-hash))
                      (and (not comparison) (%with-one-argument hasher))
                      equivalence
                      hasher
                      0)))

;; Some hash functions insist on a bound.
(define (%with-one-argument hasher)
  (if (bit-set? 1 (%procedure-arity-mask hasher))
      hasher
      (lambda (key) (hasher key #x3FFFFFFF))))

(define (%hash-table-with source entries)
  (%make-hash-table entries
                    (%hash-of-key source)
                    (hash-table-equivalence-function source)
                    (hash-table-hash-function source)
                    0))

(define (%copy-hash-table source)
  (%hash-table-with source (table-copy (%hash-table-entries source))))

(define (%empty-hash-table-like source)
  (%new-hash-table (hash-table-equivalence-function source) (hash-table-hash-function source)))

;;; Keys under an equivalence of the program's own

(define-inline (%supplied-hash source key)
  (let ((code ((%hash-of-key source) key)))
    (if (%fixnum? code) code (%equal-hash code))))

;; Runs `found` with the position and the key of the matching entry, or else `missing`.
(define-syntax %search-by-hash
  (syntax-rules ()
    ((_ (source key code) (position stored) found missing)
     (let ((entries (%hash-table-entries source)))
       (let probe ((previous #f))
         (let ((position (%table-probe entries code previous)))
           (if position
               (let ((stored (%table-any-key-at entries position %absent)))
                 (if (and (not (eq? stored %absent))
                          ((hash-table-equivalence-function source) stored key))
                     found
                     (probe position)))
               missing)))))))

;; Each of these starts again if the entry has moved since it was found.
(define (%get-by-hash source key default)
  (let ((code (%supplied-hash source key)))
    (%search-by-hash (source key code) (position stored)
      (let ((value (%table-value-at (%hash-table-entries source) position stored %absent)))
        (if (eq? value %absent) (%get-by-hash source key default) value))
      default)))

(define (%set-by-hash! target key value)
  (let ((code (%supplied-hash target key)))
    (%search-by-hash (target key code) (position stored)
      (unless (%table-set-at! (%hash-table-entries target) position stored value)
        (%set-by-hash! target key value))
      (%table-add! (%hash-table-entries target) key value code))))

(define (%remove-by-hash! target key)
  (let ((code (%supplied-hash target key)))
    (%search-by-hash (target key code) (position stored)
      (%table-remove-at! (%hash-table-entries target) position stored)
      (%unspecified))))

(define (%update-by-hash! target key procedure default)
  (let ((code (%supplied-hash target key))
        (entries (%hash-table-entries target)))
    (%search-by-hash (target key code) (position stored)
      (let* ((old (%table-value-at entries position stored %absent))
             (value (procedure (if (eq? old %absent) (%get-by-hash target key default) old))))
        (unless (%table-set-at! entries position stored value)
          (%set-by-hash! target key value)))
      (%set-by-hash! target key (procedure default)))))

;;; Any hash table. The caller has checked that it is one.

(define-inline (%hash-get source key default)
  (if (%hash-of-key source)
      (%get-by-hash source key default)
      (%table-get (%hash-table-entries source) key default)))

(define-inline (%hash-has? source key)
  (not (eq? (%hash-get source key %absent) %absent)))

(define-inline (%hash-set! target key value)
  (if (%hash-of-key target)
      (%set-by-hash! target key value)
      (table-set! (%hash-table-entries target) key value)))

(define-inline (%hash-remove! target key)
  (if (%hash-of-key target)
      (%remove-by-hash! target key)
      (table-remove! (%hash-table-entries target) key)))

(define-inline (%hash-update! target key procedure default)
  (if (%hash-of-key target)
      (%update-by-hash! target key procedure default)
      (table-update! (%hash-table-entries target) key procedure default)))

(define-inline (%hash-size source)
  (table-count (%hash-table-entries source)))

;; The key of the table that is equivalent to this one.
(define (%stored-key source key default)
  (let ((entries (%hash-table-entries source)))
    (if (%hash-of-key source)
        (let ((code (%supplied-hash source key)))
          (%search-by-hash (source key code) (position stored) stored default))
        (let ((position (%table-position entries key)))
          (if position (%table-key-at entries position key default) default)))))

;; As %fold-table. `source` is a variable.
(define-syntax %fold-hash-table
  (syntax-rules ()
    ((_ (key value source) . rest)
     (let ((search (lambda (entries moved) (%hash-get source moved %absent))))
       (%fold-table (key value (%hash-table-entries source) search) . rest)))))

(define-syntax %for-each-entry
  (syntax-rules ()
    ((_ (key value source) body ...)
     (%fold-hash-table (key value source) (nothing (%unspecified)) body ... nothing))))

(define-syntax %map-hash-table
  (syntax-rules ()
    ((_ (key value source) expression)
     (reverse (%fold-hash-table (key value source) (results '()) (cons expression results))))))
