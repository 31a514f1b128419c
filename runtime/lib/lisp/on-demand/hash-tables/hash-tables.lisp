;;; What SRFI 125 adds to the hash tables of SRFI 69.

;;> (hash-table comparator key value ...) A hash table with those entries. It can be changed.
(define (hash-table comparator . keys-and-values)
  (%fold-keys-and-values (key value keys-and-values)
                         (result (%hash-table-for (%who) comparator '()))
    (when (%hash-has? result key)
      (%fail "the key comes twice:" key))
    (%hash-set! result key value)
    result))

;;> A hash table of the keys and values that `mapper` gives for each seed.
(define (hash-table-unfold stop? mapper successor seed comparator . option)
  (%expect-procedure stop? mapper successor)
  (do ((result (%hash-table-for (%who) comparator option))
       (seed seed (successor seed)))
      ((stop? seed) result)
    (receive (key value) (mapper seed)
      (%hash-set! result key value))))

;;> An empty hash table that compares keys in the same way.
(define (hash-table-empty-copy table)
  (%expect-hash-table table)
  (%empty-hash-table-like table))

;;> (hash object [ignored]) The same as `default-hash`.
(define (hash object . ignored)
  (default-hash object))

;;; Questions

;;> Whether the key has a value.
(define (hash-table-contains? table key)
  (%expect-hash-table table)
  (%hash-has? table key))

;;> Whether it has no entry.
(define (hash-table-empty? table)
  (%expect-hash-table table)
  (eq? (%hash-size table) 0))

;;> Whether it can be changed, as every hash table can.
(define (hash-table-mutable? table)
  (%expect-hash-table table)
  #t)

;; The first true value of the test, or #f.
(define-syntax %any-entry
  (syntax-rules ()
    ((_ (key value source) test)
     (let ((entries (%hash-table-entries source)))
       (let loop ((position (%table-next-entry entries 0)))
         (and position
              (let* ((key (%table-any-key-at entries position %absent))
                     (value (%table-value-at entries position key %absent)))
                (or (and (not (eq? value %absent)) test)
                    (loop (%table-next-entry entries (%fx+ position 1)))))))))))

;;> Whether they have the same keys, with values that the comparator finds equal.
(define (hash-table=? comparator table other-table)
  (%expect-comparator comparator)
  (%expect-hash-table table other-table)
  (and (eq? (%hash-size table) (%hash-size other-table))
       (not (%any-entry (key value table)
              (let ((other (%hash-get other-table key %absent)))
                (or (eq? other %absent) (not ((%comparator-equality comparator) value other))))))))

;;> The first true value that the procedure gives for a key and its value, or else that of
;;>   `failure`.
(define (hash-table-find procedure table failure)
  (%expect-procedure procedure failure)
  (%expect-hash-table table)
  (or (%any-entry (key value table) (procedure key value))
      (failure)))

;;> (hash-table-count [predicate] table) How many keys and values meet the predicate.
(define hash-table-count
  (case-lambda
    ((table) (%expect-hash-table table) (%hash-size table))
    ((predicate table)
     (%expect-procedure predicate)
     (%expect-hash-table table)
     (%fold-hash-table (key value table) (count 0)
       (if (predicate key value) (%fx+ count 1) count)))))

;;> Two values: a list of the keys, and one of their values.
(define (hash-table-entries table)
  (%expect-hash-table table)
  (values (hash-table-keys table) (hash-table-values table)))

;;; Changes

;;> (hash-table-delete! table key ...) Removes the entries of those keys, and tells how many there
;;>   were.
(define (hash-table-delete! table . keys)
  (%expect-hash-table table)
  (let ((before (%hash-size table)))
    (%for-each (key keys) (%hash-remove! table key))
    (%fx- before (%hash-size table))))

;;> The key's value. If there is none, it stores and returns that of `failure`.
(define (hash-table-intern! table key failure)
  (%expect-procedure failure)
  (%hash-table-ref table key (let ((value (failure))) (%hash-set! table key value) value) values))

;;> Removes an entry, and returns its key and its value.
(define (hash-table-pop! table)
  (%expect-hash-table table)
  (let* ((entries (%hash-table-entries table))
         (position (or (%table-next-entry entries (%oldest-position table))
                       (%table-next-entry entries 0)
                       (%fail "the table is empty")))
         (key (%table-any-key-at entries position %absent))
         (value (%table-value-at entries position key %absent)))
    (%set-oldest-position! table position)
    (%table-remove-at! entries position key)
    (if (eq? value %absent) (hash-table-pop! table) (values key value))))

;;> Removes all entries.
(define (hash-table-clear! table)
  (%expect-hash-table table)
  (table-clear! (%hash-table-entries table)))

;;> Removes the entries whose key and value meet the predicate.
(define (hash-table-prune! predicate table)
  (%expect-procedure predicate)
  (%expect-hash-table table)
  (%for-each-entry (key value table)
    (when (predicate key value)
      (%hash-remove! table key))))

;;; Mapping

;;> (hash-table-map procedure [comparator] table) A hash table with the same keys, and what the
;;>   procedure makes of each value.
(define hash-table-map
  (case-lambda
    ((procedure table)
     (%expect-hash-table table)
     (%map-into! (%empty-hash-table-like table) procedure table))
    ((procedure comparator table)
     (%expect-hash-table table)
     (%map-into! (%hash-table-for (%who) comparator '()) procedure table))))

(define-syntax %map-into!
  (syntax-rules ()
    ((_ target procedure source)
     (begin (%expect-procedure procedure)
            (%fold-hash-table (key value source) (result target)
              (%hash-set! result key (procedure value))
              result)))))

;;> (hash-table-for-each procedure table) Calls the procedure with each key and value. The
;;>   arguments may come in either order.
(define (hash-table-for-each first second)
  (%walk-hash-table first second))

;;> Replaces each value by what the procedure makes of its key and of it.
(define (hash-table-map! procedure table)
  (%expect-procedure procedure)
  (%expect-hash-table table)
  (%for-each-entry (key value table) (%hash-set! table key (procedure key value))))

;;> A list of what the procedure makes of each key and value.
(define (hash-table-map->list procedure table)
  (%expect-procedure procedure)
  (%expect-hash-table table)
  (%map-hash-table (key value table) (procedure key value)))

;;; Hash tables as sets. Each of these returns the first table.

;;> Adds the entries of the other table whose keys the first lacks.
(define (hash-table-union! table other-table)
  (%expect-hash-table table other-table)
  (%for-each-entry (key value other-table)
    (unless (%hash-has? table key)
      (%hash-set! table key value)))
  table)

;;> The same as `hash-table-union!`, and so not that of SRFI 69.
(define (hash-table-merge! table other-table)
  (%expect-hash-table table other-table)
  (hash-table-union! table other-table))

;;> Removes the keys that the other table lacks.
(define (hash-table-intersection! table other-table)
  (%expect-hash-table table other-table)
  (hash-table-prune! (lambda (key value) (not (%hash-has? other-table key))) table)
  table)

;;> Removes the keys that the other table has.
(define (hash-table-difference! table other-table)
  (%expect-hash-table table other-table)
  (hash-table-prune! (lambda (key value) (%hash-has? other-table key)) table)
  table)

;;> Removes the keys that both have, and adds the other entries of the other table.
(define (hash-table-xor! table other-table)
  (%expect-hash-table table other-table)
  (%for-each-entry (key value other-table)
    (if (%hash-has? table key) (%hash-remove! table key) (%hash-set! table key value)))
  table)
