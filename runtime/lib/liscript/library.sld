(define-library (liscript library)
  (import (lispc system))
  (export Object Function String Array console replConfig parseFloat
          %print-result %dump-expression)
  (include "objects.lisp" "caches.lisp" "functions.lisp" "arrays.lisp" "operators.lisp"
           "built-ins.lisp" "printing.lisp" "hosting.lisp"))
