;;; [Tables](../language.md#tables) that keep insertion order, and prototypes. Keys are compared by
;;; `equal?`. `table-get`, `table-has?`, `table-update!` and `send` fall back to the parent; the
;;; others see only the table's own entries. A change never reaches the parent.

(define-library (lispc table)
  (import (lispc system))
  (export send table table->alist table-clear! table-copy table-count table-each table-get
          table-has? table-inherit table-keys table-parent table-remove! table-set!
          table-set-parent! table-update! table-values table?))
