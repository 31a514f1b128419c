;;; SRFI 69: hash tables. Its procedures also take the further arguments of SRFI 125.

;;; Hash functions

(define-syntax %hash-function
  (syntax-rules ()
    ((_ (object) code)
     (case-lambda
       ((object) code)
       ((object bound)
        (%expect (and (exact-integer? bound) (%> bound 0)) "a positive integer" bound)
        (remainder code bound))))))

;;> (hash object [bound]) A hash that agrees with `equal?`.
(define hash (%hash-function (object) (%equal-hash object)))

;;> (hash-by-identity object [bound]) A hash that agrees with `eq?`.
(define hash-by-identity (%hash-function (object) (%eq-hash object)))

;;> (string-ci-hash text [bound]) A hash that agrees with `string-ci=?`.
(define string-ci-hash (%hash-function (text) (%equal-hash (string-foldcase text))))

;;> (string-hash text [bound]) A hash that agrees with `string=?`.
(define string-hash
  (%hash-function (text)
    (begin (%expect-string text)
           (%equal-hash text))))

(define (%default-hash-function equivalence)
  (cond ((eq? equivalence eq?) hash-by-identity)
        ((eq? equivalence string=?) string-hash)
        ((eq? equivalence string-ci=?) string-ci-hash)
        (else hash)))

;;; Making hash tables

;; Further arguments, such as a size, are ignored.
(define (%hash-table-for who equivalence options)
  (cond ((%comparator? equivalence)
         (unless (or (%comparator-hasher equivalence)
                     (%key-comparison (%comparator-equality equivalence)))
           (%raise-error who "the comparator has no hash function" '()))
         (%new-hash-table (%comparator-equality equivalence) (%comparator-hasher equivalence)))
        ((not (procedure? equivalence))
         (%raise-wrong-type who "a procedure or a comparator" equivalence))
        ((and (pair? options) (procedure? (car options)))
         (%new-hash-table equivalence (car options)))
        (else (%new-hash-table equivalence (%default-hash-function equivalence)))))

;;> (make-hash-table [same? [hash]]) (make-hash-table comparator) An empty hash table. By default
;;>   it compares keys by `equal?`.
(define make-hash-table
  (case-lambda
    (() (%make-hash-table (table) #f equal? hash 0))
    ((equivalence . options) (%hash-table-for (%who) equivalence options))))

;;> (alist->hash-table alist [same? [hash]]) (alist->hash-table alist comparator) A hash table of
;;>   the pairs. The first pair for a key wins.
(define (alist->hash-table associations . options)
  (let ((result (if (null? options)
                    (make-hash-table)
                    (%hash-table-for (%who) (car options) (cdr options)))))
    (%for-each (association associations)
      (unless (%hash-has? result (car association))
        (%hash-set! result (car association) (cdr association))))
    result))

;;> (hash-table-copy table [mutable?]) A copy, which can always be changed.
(define (hash-table-copy source . options)
  (%expect-hash-table source)
  (%copy-hash-table source))

;;; Single entries

;; What `success` makes of the key's value, or else the value of the expression.
(define-syntax %hash-table-ref
  (syntax-rules ()
    ((_ source key otherwise success)
     (begin
       (%expect-hash-table source)
       (let ((value (%hash-get source key %absent)))
         (if (eq? value %absent) otherwise (success value)))))))

;;> (hash-table-ref table key [failure [success]]) The key's value, or what `success` makes of it.
;;>   If there is none, it calls `failure` or raises an error.
(define hash-table-ref
  (case-lambda
    ((source key) (%hash-table-ref source key (%fail "no entry for the key" key) values))
    ((source key failure)
     (%hash-table-ref source key (begin (%expect-procedure failure) (failure)) values))
    ((source key failure success)
     (%expect-procedure failure success)
     (%hash-table-ref source key (failure) success))))

;;> The key's value, or the default.
(define-inline (hash-table-ref/default table key default)
  (%expect-hash-table table)
  (%hash-get table key default))

;;> Whether the key has a value.
(define (hash-table-exists? table key)
  (%expect-hash-table table)
  (%hash-has? table key))

;; Folds over a list in which keys and values take turns.
(define-syntax %fold-keys-and-values
  (syntax-rules ()
    ((_ (key value items) (state initial) . body)
     (let loop ((rest items) (state initial))
       (cond ((null? rest) state)
             ((null? (cdr rest)) (%fail "no value follows the key" (car rest)))
             (else (loop (cddr rest) (let ((key (car rest)) (value (cadr rest))) . body))))))))

;;> (hash-table-set! table key value ...) Adds or changes entries.
(define hash-table-set!
  (case-lambda
    ((target key value)
     (%expect-hash-table target)
     (%hash-set! target key value))
    ((target . keys-and-values)
     (%expect-hash-table target)
     (%fold-keys-and-values (key value keys-and-values) (nothing (%unspecified))
       (%hash-set! target key value)))))

;;> (hash-table-delete! table key ...) Removes the entries of those keys.
(define hash-table-delete!
  (case-lambda
    ((target key)
     (%expect-hash-table target)
     (%hash-remove! target key))
    ((target . keys)
     (%expect-hash-table target)
     (%for-each (key keys) (%hash-remove! target key)))))

;;> (hash-table-update! table key procedure [failure [success]]) Stores what the procedure makes of
;;>   the result of `hash-table-ref`.
(define hash-table-update!
  (case-lambda
    ((target key procedure)
     (hash-table-update! target key procedure (lambda () (%fail "no entry for the key" key))))
    ((target key procedure failure) (hash-table-update! target key procedure failure values))
    ((target key procedure failure success)
     (%expect-hash-table target)
     (%expect-procedure procedure)
     (%hash-update! target
                    key
                    (lambda (old)
                      (procedure (if (eq? old %absent)
                                     (begin (%expect-procedure failure) (failure))
                                     (begin (%expect-procedure success) (success old)))))
                    %absent))))

;;> Stores what the procedure makes of the key's value, or of the default.
(define (hash-table-update!/default table key procedure default)
  (%expect-hash-table table)
  (%expect-procedure procedure)
  (%hash-update! table key procedure default))

;;; All entries, in the order of their insertion

;;> The number of entries.
(define (hash-table-size table)
  (%expect-hash-table table)
  (%hash-size table))

;;> A list of the keys.
(define (hash-table-keys table)
  (%expect-hash-table table)
  (table-keys (%hash-table-entries table)))

;;> A list of the values.
(define (hash-table-values table)
  (%expect-hash-table table)
  (%map-hash-table (key value table) value))

;;> A list of the entries, as pairs.
(define (hash-table->alist table)
  (%expect-hash-table table)
  (%map-hash-table (key value table) (cons key value)))

;;> (hash-table-walk table procedure) Calls the procedure with each key and value. The arguments
;;>   may come in either order.
(define (hash-table-walk first second)
  (%walk-hash-table first second))

(define-syntax %walk-hash-table
  (syntax-rules ()
    ((_ first second)
     (let ((source (if (procedure? first) second first))
           (procedure (if (procedure? first) first second)))
       (%expect-hash-table source)
       (%expect-procedure procedure)
       (%for-each-entry (key value source) (procedure key value))))))

;;> (hash-table-fold table procedure initial) (hash-table-fold procedure initial table) Folds the
;;>   procedure over each key, its value and the result so far.
(define (hash-table-fold first second third)
  (let ((source (if (procedure? first) third first))
        (procedure (if (procedure? first) first second)))
    (%expect-hash-table source)
    (%expect-procedure procedure)
    (%fold-hash-table (key value source) (state (if (procedure? first) second third))
      (procedure key value state))))

;;> Copies the entries of the other table into the first, over its own, and returns it.
(define (hash-table-merge! table other-table)
  (%expect-hash-table table other-table)
  (%for-each-entry (key value other-table) (%hash-set! table key value))
  table)
