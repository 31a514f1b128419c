;;; Making mappings and hashmaps, and looking up, adding and removing their entries.

;;> (mapping? object) Whether the object is a mapping.
;;> (hashmap? object) Whether the object is a hashmap.
(%define-for-maps (mapping?) (hashmap?) hashed? (object)
  (if hashed? (%hashmap? object) (%mapping? object)))

(define-syntax %admit-keys-and-values
  (syntax-rules ()
    ((_ replaces? map items)
     (%fold-keys-and-values (key value items) (result map)
       (%map-admit replaces? result key value)))))

(define-syntax %admit-pairs
  (syntax-rules ()
    ((_ map pairs)
     (%fold (pair pairs) (result map) (%map-admit #f result (car pair) (cdr pair))))))

;;> (mapping comparator key value ...) A mapping with those entries. The first value for a key wins.
;;> (hashmap comparator key value ...) As `mapping`.
;;> (mapping/ordered comparator key value ...) The same as `mapping`.
(%define-for-maps (mapping mapping/ordered) (hashmap) hashed? (comparator . items)
  (%admit-keys-and-values #f (%new-map hashed? comparator) items))

;;> (mapping-unfold stop? mapper successor seed comparator) A mapping of the keys and values that
;;>   `mapper` gives for each seed.
;;> (hashmap-unfold stop? mapper successor seed comparator) As `mapping-unfold`.
;;> (mapping-unfold/ordered stop? mapper successor seed comparator) The same as `mapping-unfold`.
(%define-for-maps (mapping-unfold mapping-unfold/ordered) (hashmap-unfold)
                  hashed? (stop? mapper successor seed comparator)
  (%expect-procedure stop? mapper successor)
  (%admit-pairs (%new-map hashed? comparator)
                (unfold stop?
                        (lambda (seed) (call-with-values (cut mapper seed) cons))
                        successor
                        seed)))

;;> (alist->mapping comparator alist) A mapping of the pairs. The first pair for a key wins.
;;> (alist->hashmap comparator alist) As `alist->mapping`.
;;> (alist->mapping/ordered comparator alist) The same as `alist->mapping`.
(%define-for-maps (alist->mapping alist->mapping/ordered) (alist->hashmap)
                  hashed? (comparator pairs)
  (%admit-pairs (%new-map hashed? comparator) pairs))

;;> (alist->mapping! mapping alist) A mapping with the pairs too, where their keys are new.
;;> (alist->hashmap! hashmap alist) As `alist->mapping!`.
;;> (alist->mapping/ordered! mapping alist) The same as `alist->mapping!`.
(%define-for-maps (alist->mapping! alist->mapping/ordered!) (alist->hashmap!) hashed? (map pairs)
  (%admit-pairs (%the-map hashed? map) pairs))

;;> (mapping-copy mapping) The mapping itself, since none ever changes.
;;> (hashmap-copy hashmap) As `mapping-copy`.
(%define-for-maps (mapping-copy) (hashmap-copy) hashed? (map)
  (%the-map hashed? map))

;;; Questions

;;> (mapping-key-comparator mapping) The comparator of its keys.
;;> (hashmap-key-comparator hashmap) As `mapping-key-comparator`.
(%define-for-maps (mapping-key-comparator) (hashmap-key-comparator) hashed? (map)
  (%key-comparator (%the-map hashed? map)))

;;> (mapping-size mapping) The number of entries.
;;> (hashmap-size hashmap) As `mapping-size`.
(%define-for-maps (mapping-size) (hashmap-size) hashed? (map)
  (%map-size (%the-map hashed? map)))

;;> (mapping-empty? mapping) Whether it has no entry.
;;> (hashmap-empty? hashmap) As `mapping-empty?`.
(%define-for-maps (mapping-empty?) (hashmap-empty?) hashed? (map)
  (eq? (%map-size (%the-map hashed? map)) 0))

;;> (mapping-contains? mapping key) Whether the key has a value.
;;> (hashmap-contains? hashmap key) As `mapping-contains?`.
(%define-for-maps (mapping-contains?) (hashmap-contains?) hashed? (map key)
  (pair? (%map-entry (%the-map hashed? map) key)))

(define-syntax %map-ref
  (syntax-rules ()
    ((_ map key handlers)
     (%with-defaults handlers ((failure (lambda () (%fail "no entry for the key" key)))
                               (success values))
       (%expect-procedure failure success)
       (let ((entry (%map-entry map key)))
         (if entry (success (cdr entry)) (failure)))))))

;;> (mapping-ref mapping key [failure [success]]) The key's value, or what `success` makes of it. If
;;>   there is none, it calls `failure` or raises an error.
;;> (hashmap-ref hashmap key [failure [success]]) As `mapping-ref`.
(%define-for-maps (mapping-ref) (hashmap-ref) hashed? (map key . handlers)
  (%map-ref (%the-map hashed? map) key handlers))

;;> (mapping-ref/default mapping key default) The key's value, or the default.
;;> (hashmap-ref/default hashmap key default) As `mapping-ref/default`.
(%define-for-maps (mapping-ref/default) (hashmap-ref/default) hashed? (map key default)
  (let ((entry (%map-entry (%the-map hashed? map) key)))
    (if entry (cdr entry) default)))

;;; Changed copies

;;> (mapping-adjoin mapping key value ...) A mapping with those entries too, where their keys are
;;>   new.
;;> (mapping-adjoin! mapping key value ...) The same as `mapping-adjoin`.
;;> (hashmap-adjoin hashmap key value ...) As `mapping-adjoin`.
;;> (hashmap-adjoin! hashmap key value ...) As `mapping-adjoin`.
(%define-for-maps (mapping-adjoin mapping-adjoin!) (hashmap-adjoin hashmap-adjoin!)
                  hashed? (map . items)
  (%admit-keys-and-values #f (%the-map hashed? map) items))

;;> (mapping-set mapping key value ...) A mapping with those entries, in the place of any for the
;;>   same keys.
;;> (mapping-set! mapping key value ...) The same as `mapping-set`.
;;> (hashmap-set hashmap key value ...) As `mapping-set`.
;;> (hashmap-set! hashmap key value ...) As `mapping-set`.
(%define-for-maps (mapping-set mapping-set!) (hashmap-set hashmap-set!) hashed? (map . items)
  (%admit-keys-and-values #t (%the-map hashed? map) items))

;;> (mapping-replace mapping key value) A mapping with that entry, if it has one for the key.
;;> (mapping-replace! mapping key value) The same as `mapping-replace`.
;;> (hashmap-replace hashmap key value) As `mapping-replace`.
;;> (hashmap-replace! hashmap key value) As `mapping-replace`.
(%define-for-maps (mapping-replace mapping-replace!) (hashmap-replace hashmap-replace!)
                  hashed? (map key value)
  (if (%map-entry (%the-map hashed? map) key) (%map-with map key value) map))

;;> (mapping-delete mapping key ...) A mapping without those keys.
;;> (mapping-delete! mapping key ...) The same as `mapping-delete`.
;;> (hashmap-delete hashmap key ...) As `mapping-delete`.
;;> (hashmap-delete! hashmap key ...) As `mapping-delete`.
(%define-for-maps (mapping-delete mapping-delete!) (hashmap-delete hashmap-delete!)
                  hashed? (map . keys)
  (%fold (key keys) (result (%the-map hashed? map)) (%map-without result key)))

;;> (mapping-delete-all mapping keys) A mapping without the keys in the list.
;;> (mapping-delete-all! mapping keys) The same as `mapping-delete-all`.
;;> (hashmap-delete-all hashmap keys) As `mapping-delete-all`.
;;> (hashmap-delete-all! hashmap keys) As `mapping-delete-all`.
(%define-for-maps (mapping-delete-all mapping-delete-all!) (hashmap-delete-all hashmap-delete-all!)
                  hashed? (map keys)
  (%fold (key keys) (result (%the-map hashed? map)) (%map-without result key)))

;;> (mapping-intern mapping key failure) Two values: a mapping in which the key has a value, and
;;>   that value. `failure` makes one if need be.
;;> (mapping-intern! mapping key failure) The same as `mapping-intern`.
;;> (hashmap-intern hashmap key failure) As `mapping-intern`.
;;> (hashmap-intern! hashmap key failure) As `mapping-intern`.
(%define-for-maps (mapping-intern mapping-intern!) (hashmap-intern hashmap-intern!)
                  hashed? (map key failure)
  (%expect-procedure failure)
  (let* ((entry (%map-entry (%the-map hashed? map) key))
         (value (if entry (cdr entry) (failure))))
    (values (%map-admit #f map key value) value)))

;;> (mapping-update mapping key procedure [failure [success]]) A mapping in which the key has what
;;>   the procedure makes of the result of `mapping-ref`.
;;> (mapping-update! mapping key procedure [failure [success]]) The same as `mapping-update`.
;;> (hashmap-update hashmap key procedure [failure [success]]) As `mapping-update`.
;;> (hashmap-update! hashmap key procedure [failure [success]]) As `mapping-update`.
(%define-for-maps (mapping-update mapping-update!) (hashmap-update hashmap-update!)
                  hashed? (map key procedure . handlers)
  (%expect-procedure procedure)
  (let ((value (procedure (%map-ref (%the-map hashed? map) key handlers))))
    (%map-admit #t map key value)))

;;> (mapping-update/default mapping key procedure default) A mapping in which the key has what the
;;>   procedure makes of its value, or of the default.
;;> (mapping-update!/default mapping key procedure default) The same as `mapping-update/default`.
;;> (hashmap-update/default hashmap key procedure default) As `mapping-update/default`.
;;> (hashmap-update!/default hashmap key procedure default) As `mapping-update/default`.
(%define-for-maps (mapping-update/default mapping-update!/default)
                  (hashmap-update/default hashmap-update!/default)
                  hashed? (map key procedure default)
  (%expect-procedure procedure)
  (let ((entry (%map-entry (%the-map hashed? map) key)))
    (%map-admit #t map key (procedure (if entry (cdr entry) default)))))

;;> (mapping-pop mapping [failure]) Three values: a mapping without the first entry, and that
;;>   entry's key and value.
;;> (mapping-pop! mapping [failure]) The same as `mapping-pop`.
;;> (hashmap-pop hashmap [failure]) As `mapping-pop`.
;;> (hashmap-pop! hashmap [failure]) As `mapping-pop`.
(%define-for-maps (mapping-pop mapping-pop!) (hashmap-pop hashmap-pop!) hashed? (map . handler)
  (%with-defaults handler ((failure (lambda () (%fail "there is no entry"))))
    (%expect-procedure failure)
    (let ((entry (%map-find (lambda (key value) #t) (%the-map hashed? map))))
      (if entry (values (%map-without map (car entry)) (car entry) (cdr entry)) (failure)))))

;;> (mapping-search mapping key failure success) Calls `(failure insert ignore)` or `(success key
;;>   value update remove)`. Each of those four gives a mapping and its own last argument.
;;> (mapping-search! mapping key failure success) The same as `mapping-search`.
;;> (hashmap-search hashmap key failure success) As `mapping-search`.
;;> (hashmap-search! hashmap key failure success) As `mapping-search`.
(%define-for-maps (mapping-search mapping-search!) (hashmap-search hashmap-search!)
                  hashed? (map key failure success)
  (%expect-procedure failure success)
  (let ((entry (%map-entry (%the-map hashed? map) key)))
    (if entry
        (success (car entry)
                 (cdr entry)
                 (lambda (new-key value result)
                   (let ((others (%map-without map key)))
                     (values (%map-admit #t others new-key value) result)))
                 (lambda (result) (values (%map-without map key) result)))
        (failure (lambda (value result) (values (%map-admit #t map key value) result))
                 (lambda (result) (values map result))))))
