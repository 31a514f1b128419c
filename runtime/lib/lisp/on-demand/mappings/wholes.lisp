;;; Walking mappings and hashmaps, comparing them and combining them. A mapping gives its entries in
;;; the order of their keys, and a hashmap in that of their hashes.

;; For procedures that take a procedure first and the map last.
(define-syntax %define-map-walkers
  (syntax-rules ()
    ((_ for-mappings for-hashmaps (procedure other ... map) . body)
     (%define-for-maps for-mappings for-hashmaps hashed? (procedure other ... map)
       (%expect-procedure procedure)
       (%the-map hashed? map)
       . body))))

;;> (mapping-find predicate mapping failure) The first key and value that meet the predicate, or
;;>   else what `failure` gives.
;;> (hashmap-find predicate hashmap failure) As `mapping-find`.
(%define-for-maps (mapping-find) (hashmap-find) hashed? (predicate map failure)
  (%expect-procedure predicate failure)
  (let ((entry (%map-find predicate (%the-map hashed? map))))
    (if entry (values (car entry) (cdr entry)) (failure))))

;;> (mapping-count predicate mapping) How many keys and values meet the predicate.
;;> (hashmap-count predicate hashmap) As `mapping-count`.
(%define-map-walkers (mapping-count) (hashmap-count) (predicate map)
  (%map-fold (lambda (key value count) (if (predicate key value) (+ count 1) count)) 0 map))

;;> (mapping-any? predicate mapping) Whether some key and value meet the predicate.
;;> (hashmap-any? predicate hashmap) As `mapping-any?`.
(%define-map-walkers (mapping-any?) (hashmap-any?) (predicate map)
  (pair? (%map-find predicate map)))

;;> (mapping-every? predicate mapping) Whether all keys and values meet the predicate.
;;> (hashmap-every? predicate hashmap) As `mapping-every?`.
(%define-map-walkers (mapping-every?) (hashmap-every?) (predicate map)
  (not (%map-find (lambda (key value) (not (predicate key value))) map)))

;;> (mapping-for-each procedure mapping) Calls the procedure with each key and value.
;;> (hashmap-for-each procedure hashmap) As `mapping-for-each`.
(%define-map-walkers (mapping-for-each) (hashmap-for-each) (procedure map)
  (%map-fold (lambda (key value nothing) (procedure key value) nothing) (%unspecified) map))

;;> (mapping-fold procedure initial mapping) Folds the procedure over each key, its value and the
;;>   result so far.
;;> (hashmap-fold procedure initial hashmap) As `mapping-fold`.
(%define-map-walkers (mapping-fold) (hashmap-fold) (procedure initial map)
  (%map-fold procedure initial map))

;;> (mapping-map->list procedure mapping) A list of what the procedure makes of each key and value.
;;> (hashmap-map->list procedure hashmap) As `mapping-map->list`.
(%define-map-walkers (mapping-map->list) (hashmap-map->list) (procedure map)
  (%map->list procedure map))

;;> (mapping-map procedure comparator mapping) A mapping of the key and the value that the procedure
;;>   makes of each key and value.
;;> (hashmap-map procedure comparator hashmap) As `mapping-map`.
;;> (mapping-map/monotone! procedure comparator mapping) The same as `mapping-map`.
;;> (mapping-map/monotone procedure comparator mapping) The same as `mapping-map`.
(%define-for-maps (mapping-map mapping-map/monotone mapping-map/monotone!) (hashmap-map)
                  hashed? (procedure comparator map)
  (%expect-procedure procedure)
  (%map-fold (lambda (key value result)
               (receive (key value) (procedure key value)
                 (%map-admit #t result key value)))
             (%new-map hashed? comparator)
             (%the-map hashed? map)))

(define (%map-keys map) (%map->list (lambda (key value) key) map))
(define (%map-values map) (%map->list (lambda (key value) value) map))

;;> (mapping-keys mapping) A list of the keys.
;;> (hashmap-keys hashmap) As `mapping-keys`.
(%define-for-maps (mapping-keys) (hashmap-keys) hashed? (map)
  (%map-keys (%the-map hashed? map)))

;;> (mapping-values mapping) A list of the values.
;;> (hashmap-values hashmap) As `mapping-values`.
(%define-for-maps (mapping-values) (hashmap-values) hashed? (map)
  (%map-values (%the-map hashed? map)))

;;> (mapping-entries mapping) Two values: a list of the keys, and one of their values.
;;> (hashmap-entries hashmap) As `mapping-entries`.
(%define-for-maps (mapping-entries) (hashmap-entries) hashed? (map)
  (values (%map-keys (%the-map hashed? map)) (%map-values map)))

;;> (mapping->alist mapping) A list of the entries, as pairs.
;;> (hashmap->alist hashmap) As `mapping->alist`.
(%define-for-maps (mapping->alist) (hashmap->alist) hashed? (map)
  (%map->list cons (%the-map hashed? map)))

;;; Filtering

(define (%map-filter keep? map)
  (%map-remove (lambda (key value) (not (keep? key value))) map))

;;> (mapping-filter predicate mapping) A mapping of the keys and values that meet the predicate.
;;> (mapping-filter! predicate mapping) The same as `mapping-filter`.
;;> (hashmap-filter predicate hashmap) As `mapping-filter`.
;;> (hashmap-filter! predicate hashmap) As `mapping-filter`.
(%define-map-walkers (mapping-filter mapping-filter!) (hashmap-filter hashmap-filter!)
                     (predicate map)
  (%map-filter predicate map))

;;> (mapping-remove predicate mapping) A mapping of the keys and values that fail the predicate.
;;> (mapping-remove! predicate mapping) The same as `mapping-remove`.
;;> (hashmap-remove predicate hashmap) As `mapping-remove`.
;;> (hashmap-remove! predicate hashmap) As `mapping-remove`.
(%define-map-walkers (mapping-remove mapping-remove!) (hashmap-remove hashmap-remove!)
                     (predicate map)
  (%map-remove predicate map))

;;> (mapping-partition predicate mapping) Two mappings: the keys and values that meet the predicate,
;;>   and the others.
;;> (mapping-partition! predicate mapping) The same as `mapping-partition`.
;;> (hashmap-partition predicate hashmap) As `mapping-partition`.
;;> (hashmap-partition! predicate hashmap) As `mapping-partition`.
(%define-map-walkers (mapping-partition mapping-partition!) (hashmap-partition hashmap-partition!)
                     (predicate map)
  (let ((kept (%map-filter predicate map)))
    (values kept (%map-difference map kept))))

;;; Comparing. The comparator is for the values.

(define (%submap? comparator part whole)
  (not (%map-find (lambda (key value)
                    (let ((entry (%map-entry whole key)))
                      (not (and entry (%same? comparator value (cdr entry))))))
                  part)))

(define (%proper-submap? comparator part whole)
  (and (< (%map-size part) (%map-size whole)) (%submap? comparator part whole)))

(define (%same-map? comparator left right)
  (and (eq? (%key-comparator left) (%key-comparator right))
       (= (%map-size left) (%map-size right))
       (%submap? comparator left right)))

(define-syntax %define-map-relations
  (syntax-rules ()
    ((_ for-mappings for-hashmaps (comparator left right) test)
     (%define-for-maps for-mappings for-hashmaps hashed? (comparator first . others)
       (%expect-comparator comparator)
       (%each-neighbour? (lambda (left right) test)
                         (%map (map (cons first others)) (%the-map hashed? map)))))))

;;> (mapping=? comparator mapping mapping ...) Whether all have the same keys, with values that the
;;>   comparator finds equal.
;;> (hashmap=? comparator hashmap hashmap ...) As `mapping=?`.
(%define-map-relations (mapping=?) (hashmap=?) (comparator left right)
  (%same-map? comparator left right))

;;> (mapping<? comparator mapping mapping ...) Whether the entries of each are a proper subset of
;;>   those of the next.
;;> (hashmap<? comparator hashmap hashmap ...) As `mapping<?`.
(%define-map-relations (mapping<?) (hashmap<?) (comparator left right)
  (%proper-submap? comparator left right))

;;> (mapping>? comparator mapping mapping ...) Whether the entries of each are a proper superset of
;;>   those of the next.
;;> (hashmap>? comparator hashmap hashmap ...) As `mapping>?`.
(%define-map-relations (mapping>?) (hashmap>?) (comparator left right)
  (%proper-submap? comparator right left))

;;> (mapping<=? comparator mapping mapping ...) Whether the entries of each are a subset of those of
;;>   the next.
;;> (hashmap<=? comparator hashmap hashmap ...) As `mapping<=?`.
(%define-map-relations (mapping<=?) (hashmap<=?) (comparator left right)
  (%submap? comparator left right))

;;> (mapping>=? comparator mapping mapping ...) Whether the entries of each are a superset of those
;;>   of the next.
;;> (hashmap>=? comparator hashmap hashmap ...) As `mapping>=?`.
(%define-map-relations (mapping>=?) (hashmap>=?) (comparator left right)
  (%submap? comparator right left))

;;> (mapping-disjoint? mapping other-mapping) Whether they share no key.
;;> (hashmap-disjoint? hashmap other-hashmap) As `mapping-disjoint?`.
(%define-for-maps (mapping-disjoint?) (hashmap-disjoint?) hashed? (map other)
  (%the-map hashed? other)
  (not (%map-find (lambda (key value) (%map-entry other key)) (%the-map hashed? map))))

;;; Combining. Where several have a key, the value is that of the first.

(define (%map-union map other)
  (if (< (%map-size map) (%map-size other))
      (%map-fold (lambda (key value result) (%map-with result key value)) other map)
      (%map-fold (lambda (key value result)
                   (if (%map-entry map key) result (%map-with result key value)))
                 map
                 other)))

(define (%map-difference map other)
  (%map-fold (lambda (key value result) (%map-without result key)) map other))

(define-syntax %define-map-operations
  (syntax-rules ()
    ((_ for-mappings for-hashmaps (map other) step)
     (%define-for-maps for-mappings for-hashmaps hashed? (first . others)
       (%fold (other others) (map (%the-map hashed? first)) (%the-map hashed? other) step)))))

;;> (mapping-union mapping mapping ...) A mapping of the keys that any of them has.
;;> (mapping-union! mapping mapping ...) The same as `mapping-union`.
;;> (hashmap-union hashmap hashmap ...) As `mapping-union`.
;;> (hashmap-union! hashmap hashmap ...) As `mapping-union`.
(%define-map-operations (mapping-union mapping-union!) (hashmap-union hashmap-union!) (map other)
  (%map-union map other))

;;> (mapping-intersection mapping mapping ...) A mapping of the keys that all of them have.
;;> (mapping-intersection! mapping mapping ...) The same as `mapping-intersection`.
;;> (hashmap-intersection hashmap hashmap ...) As `mapping-intersection`.
;;> (hashmap-intersection! hashmap hashmap ...) As `mapping-intersection`.
(%define-map-operations (mapping-intersection mapping-intersection!)
                        (hashmap-intersection hashmap-intersection!)
                        (map other)
  (%map-filter (lambda (key value) (%map-entry other key)) map))

;;> (mapping-difference mapping mapping ...) A mapping of the keys that only the first has.
;;> (mapping-difference! mapping mapping ...) The same as `mapping-difference`.
;;> (hashmap-difference hashmap hashmap ...) As `mapping-difference`.
;;> (hashmap-difference! hashmap hashmap ...) As `mapping-difference`.
(%define-map-operations (mapping-difference mapping-difference!)
                        (hashmap-difference hashmap-difference!)
                        (map other)
  (%map-difference map other))

;;> (mapping-xor mapping other-mapping) A mapping of the keys that just one of the two has.
;;> (mapping-xor! mapping other-mapping) The same as `mapping-xor`.
;;> (hashmap-xor hashmap other-hashmap) As `mapping-xor`.
;;> (hashmap-xor! hashmap other-hashmap) As `mapping-xor`.
(%define-map-operations (mapping-xor mapping-xor!) (hashmap-xor hashmap-xor!) (map other)
  (%map-union (%map-difference map other) (%map-difference other map)))
