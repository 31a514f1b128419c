;;; Search trees that never change. They are balanced by weight, as Adams describes, with the
;;; constants 3 and 2 that Hirai and Yamamoto proved right. The empty tree is #f.

(define-record-type %node
  (%make-node key value left right size)
  %node?
  (key %node-key)
  (value %node-value)
  (left %node-left)
  (right %node-right)
  (size %node-size))

(define-inline (%tree-size tree)
  (if tree (%node-size tree) 0))

;; A node with the key and the value of `model`.
(define-inline (%node-like model left right)
  (%make-node (%node-key model) (%node-value model) left right
              (%fx+ (%fx+ (%tree-size left) (%tree-size right)) 1)))

(define-inline (%leaf key value)
  (%make-node key value #f #f 1))

(define-inline (%outweighs? tree other factor)
  (%>= (%fx+ (%tree-size tree) 1) (* factor (%fx+ (%tree-size other) 1))))

(define-inline (%too-heavy? tree other)
  (%> (%fx+ (%tree-size tree) 1) (* 3 (%fx+ (%tree-size other) 1))))

;; The two sides are at most one step out of balance.
(define (%balance model left right)
  (cond ((%too-heavy? right left)
         (let ((inner (%node-left right)) (outer (%node-right right)))
           (if (%outweighs? inner outer 2)
               (%node-like inner
                           (%node-like model left (%node-left inner))
                           (%node-like right (%node-right inner) outer))
               (%node-like right (%node-like model left inner) outer))))
        ((%too-heavy? left right)
         (let ((inner (%node-right left)) (outer (%node-left left)))
           (if (%outweighs? inner outer 2)
               (%node-like inner
                           (%node-like left outer (%node-left inner))
                           (%node-like model (%node-right inner) right))
               (%node-like left outer (%node-like model inner right)))))
        (else (%node-like model left right))))

;; The two sides may have any sizes.
(define (%join model left right)
  (cond ((%too-heavy? right left)
         (%balance right (%join model left (%node-left right)) (%node-right right)))
        ((%too-heavy? left right)
         (%balance left (%node-left left) (%join model (%node-right left) right)))
        (else (%node-like model left right))))

(define (%first-node tree)
  (if (%node-left tree) (%first-node (%node-left tree)) tree))

(define (%last-node tree)
  (if (%node-right tree) (%last-node (%node-right tree)) tree))

(define (%without-first tree)
  (if (%node-left tree)
      (%balance tree (%without-first (%node-left tree)) (%node-right tree))
      (%node-right tree)))

(define (%join-sides left right)
  (if right (%join (%first-node right) left (%without-first right)) left))

;;; By key

;; Chooses by where the key lies from that of the node.
(define-syntax %by-side
  (syntax-rules ()
    ((_ less? key node on-left here on-right)
     (cond ((less? key (%node-key node)) on-left)
           ((less? (%node-key node) key) on-right)
           (else here)))))

;; #f if no node has the key.
(define (%find-node less? tree key)
  (and tree
       (%by-side less? key tree
                 (%find-node less? (%node-left tree) key)
                 tree
                 (%find-node less? (%node-right tree) key))))

(define (%tree-with less? tree key value)
  (if tree
      (%by-side less? key tree
                (%balance tree (%tree-with less? (%node-left tree) key value) (%node-right tree))
                (%make-node key value (%node-left tree) (%node-right tree) (%node-size tree))
                (%balance tree (%node-left tree) (%tree-with less? (%node-right tree) key value)))
      (%leaf key value)))

(define (%tree-without less? tree key)
  (and tree
       (%by-side less? key tree
                 (%balance tree (%tree-without less? (%node-left tree) key) (%node-right tree))
                 (%join-sides (%node-left tree) (%node-right tree))
                 (%balance tree (%node-left tree) (%tree-without less? (%node-right tree) key)))))

;; The part whose keys pass the test, which holds for all keys up to some point.
(define (%tree-front in-front? tree)
  (cond ((not tree) #f)
        ((in-front? (%node-key tree))
         (%join tree (%node-left tree) (%tree-front in-front? (%node-right tree))))
        (else (%tree-front in-front? (%node-left tree)))))

;; The other part.
(define (%tree-back in-front? tree)
  (cond ((not tree) #f)
        ((in-front? (%node-key tree)) (%tree-back in-front? (%node-right tree)))
        (else (%join tree (%tree-back in-front? (%node-left tree)) (%node-right tree)))))

;;; Walks

(define (%tree-fold procedure state tree)
  (if tree
      (%tree-fold procedure
                  (procedure (%node-key tree) (%node-value tree)
                             (%tree-fold procedure state (%node-left tree)))
                  (%node-right tree))
      state))

(define (%tree-fold-backwards procedure state tree)
  (if tree
      (%tree-fold-backwards procedure
                            (procedure (%node-key tree) (%node-value tree)
                                       (%tree-fold-backwards procedure state (%node-right tree)))
                            (%node-left tree))
      state))

;; The first true value of the test on a key and its value, or #f.
(define (%tree-any test tree)
  (and tree
       (or (%tree-any test (%node-left tree))
           (test (%node-key tree) (%node-value tree))
           (%tree-any test (%node-right tree)))))
