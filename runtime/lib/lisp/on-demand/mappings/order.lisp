;;; What depends on the order of a mapping's keys.

(define-syntax %end-node
  (syntax-rules ()
    ((_ find mapping)
     (find (or (%mapping-tree (%the-map #f mapping)) (%fail "the mapping is empty"))))))

(define (%node-entry node)
  (values (%node-key node) (%node-value node)))

;;> The least key.
(define (mapping-min-key mapping) (%node-key (%end-node %first-node mapping)))
;;> The greatest key.
(define (mapping-max-key mapping) (%node-key (%end-node %last-node mapping)))
;;> The value of the least key.
(define (mapping-min-value mapping) (%node-value (%end-node %first-node mapping)))
;;> The value of the greatest key.
(define (mapping-max-value mapping) (%node-value (%end-node %last-node mapping)))
;;> Two values: the least key and its value.
(define (mapping-min-entry mapping) (%node-entry (%end-node %first-node mapping)))
;;> Two values: the greatest key and its value.
(define (mapping-max-entry mapping) (%node-entry (%end-node %last-node mapping)))

;;> As `mapping-fold`, from the greatest key down.
(define (mapping-fold/reverse procedure initial mapping)
  (%expect-procedure procedure)
  (%tree-fold-backwards procedure initial (%mapping-tree (%the-map #f mapping))))

;;; Ranges

;; `part` is %tree-front or %tree-back. The cut lies before the key, or else after it.
(define (%cut-tree part mapping key before?)
  (let ((less? (%order-of mapping)))
    (part (if before? (cut less? <> key) (lambda (other) (not (less? key other))))
          (%mapping-tree mapping))))

(define-syntax %define-range
  (syntax-rules ()
    ((_ names part before?)
     (%define-for-maps names () hashed? (mapping key)
       (%with-tree (%the-map #f mapping) (%cut-tree part mapping key before?))))))

;;> (mapping-range< mapping key) A mapping of the keys that are less than this one.
;;> (mapping-range<! mapping key) The same as `mapping-range<`.
(%define-range (mapping-range< mapping-range<!) %tree-front #t)

;;> (mapping-range<= mapping key) A mapping of the keys up to this one.
;;> (mapping-range<=! mapping key) The same as `mapping-range<=`.
(%define-range (mapping-range<= mapping-range<=!) %tree-front #f)

;;> (mapping-range> mapping key) A mapping of the keys that are greater than this one.
;;> (mapping-range>! mapping key) The same as `mapping-range>`.
(%define-range (mapping-range> mapping-range>!) %tree-back #f)

;;> (mapping-range>= mapping key) A mapping of the keys from this one on.
;;> (mapping-range>=! mapping key) The same as `mapping-range>=`.
(%define-range (mapping-range>= mapping-range>=!) %tree-back #t)

;;> (mapping-range= mapping key) A mapping of this key alone, or an empty one.
;;> (mapping-range=! mapping key) The same as `mapping-range=`.
(%define-for-maps (mapping-range= mapping-range=!) () hashed? (mapping key)
  (mapping-range<= (mapping-range>= (%the-map #f mapping) key) key))

;;> (mapping-split mapping key) Five mappings: the ranges for `<`, `<=`, `=`, `>=` and `>`.
;;> (mapping-split! mapping key) The same as `mapping-split`.
(%define-for-maps (mapping-split mapping-split!) () hashed? (mapping key)
  (%expect-mapping mapping)
  (values (mapping-range< mapping key)
          (mapping-range<= mapping key)
          (mapping-range= mapping key)
          (mapping-range>= mapping key)
          (mapping-range> mapping key)))

;;> The greatest key below this one, or else what `failure` gives.
(define (mapping-key-predecessor mapping key failure)
  (%expect-procedure failure)
  (let ((lesser (%cut-tree %tree-front (%the-map #f mapping) key #t)))
    (if lesser (%node-key (%last-node lesser)) (failure))))

;;> The least key above this one, or else what `failure` gives.
(define (mapping-key-successor mapping key failure)
  (%expect-procedure failure)
  (let ((greater (%cut-tree %tree-back (%the-map #f mapping) key #f)))
    (if greater (%node-key (%first-node greater)) (failure))))

(define-syntax %catenate
  (syntax-rules ()
    ((_ comparator lower key value upper)
     (let ((less? (%order-of (%new-map #f comparator)))
           (left (%mapping-tree (%the-map #f lower)))
           (right (%mapping-tree (%the-map #f upper))))
       (%expect (and (or (not left) (less? (%node-key (%last-node left)) key))
                     (or (not right) (less? key (%node-key (%first-node right)))))
                "a key between those of the two mappings"
                key)
       (%make-mapping comparator (%join (%leaf key value) left right))))))

;;> (mapping-catenate comparator mapping key value other-mapping) One mapping from two, and an entry
;;>   whose key lies between theirs.
;;> (mapping-catenate! [comparator] mapping key value other-mapping) The same as `mapping-catenate`.
(%define-for-maps (mapping-catenate mapping-catenate!) () hashed?
    (first second third fourth . fifth)
  (if (pair? fifth)
      (%catenate first second third fourth (car fifth))
      (let ((comparator (%mapping-comparator (%the-map #f first))))
        (%catenate comparator first second third fourth))))
