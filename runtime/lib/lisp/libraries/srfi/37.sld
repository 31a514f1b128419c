;;; Folding over a command line. [`(lispc arguments)`](lispc-arguments.md) adds declarations and
;;; `--help`.

(define-library (srfi 37)
  (import (lispc system))
  (export args-fold option option-names option-optional-arg? option-processor option-required-arg?
          option?)
  (include "arguments/folding.lisp"))
