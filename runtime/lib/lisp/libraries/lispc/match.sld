;;; [Pattern matching](../macros.md#match) in the style of Andrew Wright's `match`.

(define-library (lispc match)
  (import (lispc system) (srfi 211 syntax-case))
  (export match match-define match-lambda match-lambda* match-let match-let* match-letrec)
  (include "match/steps.lisp" "match/patterns.lisp" "match/repetitions.lisp"
           "match/operators.lisp" "match/forms.lisp"))
