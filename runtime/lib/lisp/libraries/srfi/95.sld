;;; Sorting and merging, with the sequence first.

(define-library (srfi 95)
  (import (lispc system) (srfi 132))
  (export merge merge! sort sort! sorted?)
  (include "sorting/by-keys.lisp"))
