;;; Comparators for whole mappings and hashmaps.

;;> A comparator for mappings, whose values this one compares. It orders them by their entries, as
;;>   a dictionary would.
(define (make-mapping-comparator comparator)
  (%expect-comparator comparator)
  (%make-comparator %mapping?
                    (cut %same-map? comparator <> <>)
                    (lambda (left right)
                      (%lexicographic<? (make-pair-comparator (%key-comparator left) comparator)
                                        (%map->list cons left)
                                        (%map->list cons right)))
                    #f))

;;> A comparator for hashmaps, whose values this one compares. It has a hash function.
(define (make-hashmap-comparator comparator)
  (%expect-comparator comparator)
  (%make-comparator %hashmap?
                    (cut %same-map? comparator <> <>)
                    #f
                    (lambda (hashmap . ignored)
                      (%tree-fold (lambda (code entries sum) (%combine-hashes sum code))
                                  1
                                  (%hashmap-tree hashmap)))))

;;> The comparator for mappings whose values the default comparator compares.
(define mapping-comparator (make-mapping-comparator default-comparator))

;;> The comparator for hashmaps whose values the default comparator compares.
(define hashmap-comparator (make-hashmap-comparator default-comparator))

(define %known-to-default-comparator
  (delay (for-each comparator-register-default! (list mapping-comparator hashmap-comparator))))
