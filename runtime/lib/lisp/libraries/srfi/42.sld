;;; Comprehensions: loops that build a value. A generator, whose name starts with a colon, may have
;;; `(index name)` after its variable for a count from zero.

(define-library (srfi 42)
  (import (lispc system))
  (export : :-dispatch-ref :-dispatch-set! :char-range :dispatched :do :generator-proc :integers
          :let :list :parallel :port :range :real-range :string :until :vector :while any?-ec
          append-ec dispatch-union do-ec every?-ec first-ec fold-ec fold3-ec last-ec list-ec
          make-initial-:-dispatch max-ec min-ec product-ec string-append-ec string-ec sum-ec
          vector-ec vector-of-length-ec)
  (include "comprehensions/loops.lisp" "comprehensions/generators.lisp"
           "comprehensions/dispatch.lisp" "comprehensions/results.lisp"))
