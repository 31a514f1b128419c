;;; What mappings and hashmaps share. Here both are called *maps*. A mapping is a tree of its keys.
;;; A hashmap is a tree of hashes, each with the list of its entries.

(define-record-type %mapping
  (%make-mapping comparator tree)
  %mapping?
  (comparator %mapping-comparator)
  (tree %mapping-tree))

(define-record-type %hashmap
  (%make-hashmap comparator tree size)
  %hashmap?
  (comparator %hashmap-comparator)
  (tree %hashmap-tree)
  (size %hashmap-size))

(%define-expectation %expect-mapping %mapping? "a mapping")
(%define-expectation %expect-hashmap %hashmap? "a hashmap")

;; Defines procedures for mappings, and then as many for hashmaps. A second name of each kind is
;; that of the linear update, which here does the same. In the body, `hashed?` tells the kind.
(define-syntax %define-for-maps
  (syntax-rules ()
    ((_ (for-mappings ...) (for-hashmaps ...) hashed? formals . body)
     (begin (define (for-mappings . formals) (let ((hashed? #f)) . body)) ...
            (define (for-hashmaps . formals) (let ((hashed? #t)) . body)) ...))))

;; Yields the map, once it is of the right kind.
(define-syntax %the-map
  (syntax-rules ()
    ((_ hashed? map) (begin (if hashed? (%expect-hashmap map) (%expect-mapping map)) map))))

(define-syntax %new-map
  (syntax-rules ()
    ((_ hashed? comparator)
     (begin
       (%expect-comparator comparator)
       (force %known-to-default-comparator)
       (if hashed?
           (begin (%hash-table-for (%who) comparator '()) (%make-hashmap comparator #f 0))
           (begin (%ordering-of comparator) (%make-mapping comparator #f)))))))

(define (%key-comparator map)
  (if (%mapping? map) (%mapping-comparator map) (%hashmap-comparator map)))

(define (%map-size map)
  (if (%mapping? map) (%tree-size (%mapping-tree map)) (%hashmap-size map)))

(define-inline (%with-tree mapping tree)
  (%make-mapping (%mapping-comparator mapping) tree))

(define-inline (%order-of mapping)
  (%comparator-ordering (%mapping-comparator mapping)))

;;; The entries of a hashmap that have one hash

(define (%hash-in hashmap key)
  (let ((hasher (%comparator-hasher (%hashmap-comparator hashmap))))
    (if hasher (hasher key) (%equal-hash key))))

(define (%bucket hashmap code)
  (let ((node (%find-node < (%hashmap-tree hashmap) code)))
    (if node (%node-value node) '())))

;; With `added`, a list of at most one entry, in the place of the key's entry.
(define (%change-bucket hashmap key added)
  (let* ((comparator (%hashmap-comparator hashmap))
         (code (%hash-in hashmap key))
         (old (%bucket hashmap code))
         (new (append added (alist-delete key old (%comparator-equality comparator)))))
    (%make-hashmap comparator
                   (if (null? new)
                       (%tree-without < (%hashmap-tree hashmap) code)
                       (%tree-with < (%hashmap-tree hashmap) code new))
                   (+ (%hashmap-size hashmap) (- (length new) (length old))))))

;;; Either kind

;; A pair of the stored key and its value, or #f.
(define-inline (%map-entry map key)
  (if (%mapping? map)
      (let ((node (%find-node (%order-of map) (%mapping-tree map) key)))
        (and node (cons (%node-key node) (%node-value node))))
      (assoc key
             (%bucket map (%hash-in map key))
             (%comparator-equality (%hashmap-comparator map)))))

(define (%map-with map key value)
  (if (%mapping? map)
      (%with-tree map (%tree-with (%order-of map) (%mapping-tree map) key value))
      (%change-bucket map key (list (cons key value)))))

;; For a key that the program has given. An entry that is there already stays, unless `replaces?`.
(define-syntax %map-admit
  (syntax-rules ()
    ((_ replaces? map key value)
     (begin (%expect ((%comparator-type-test (%key-comparator map)) key)
                     "a key of the comparator's type"
                     key)
            (if (or replaces? (not (%map-entry map key))) (%map-with map key value) map)))))

(define (%map-without map key)
  (if (%mapping? map)
      (%with-tree map (%tree-without (%order-of map) (%mapping-tree map) key))
      (%change-bucket map key '())))

(define (%map-fold procedure initial map)
  (if (%mapping? map)
      (%tree-fold procedure initial (%mapping-tree map))
      (%tree-fold (lambda (code entries state)
                    (%fold (entry entries) (state state) (procedure (car entry) (cdr entry) state)))
                  initial
                  (%hashmap-tree map))))

;; The first entry whose key and value pass the test, as a pair, or #f.
(define (%map-find test map)
  (if (%mapping? map)
      (%tree-any (lambda (key value) (and (test key value) (cons key value))) (%mapping-tree map))
      (%tree-any (lambda (code entries) (%find (entry entries) (test (car entry) (cdr entry))))
                 (%hashmap-tree map))))

(define (%map->list procedure map)
  (reverse (%map-fold (lambda (key value items) (cons (procedure key value) items)) '() map)))

(define (%map-remove drop? map)
  (%map-fold (lambda (key value result) (if (drop? key value) (%map-without result key) result))
             map
             map))
