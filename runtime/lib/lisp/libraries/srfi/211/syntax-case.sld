;;; Hygienic macros that are procedures, as in R6RS.

(define-library (srfi 211 syntax-case)
  (import (lispc system))
  (export (rename %syntax syntax) (rename %syntax-case syntax-case) (rename %unsyntax unsyntax)
          (rename %unsyntax-splicing unsyntax-splicing) bound-identifier=? datum->syntax
          free-identifier=? generate-temporaries identifier? quasisyntax syntax->datum
          syntax-violation with-syntax)
  (include "macros/syntax-objects.lisp" "macros/templates.lisp"))
