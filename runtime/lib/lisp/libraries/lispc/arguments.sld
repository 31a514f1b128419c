;;; [Declared options and commands](../arguments.md), with a generated `--help`.

(define-library (lispc arguments)
  (import (lispc system) (srfi 37))
  (export argument-commands argument-ref arguments-help arguments? parse-arguments usage-error)
  (include "arguments/declarations.lisp" "arguments/help.lisp" "arguments/parsing.lisp"))
