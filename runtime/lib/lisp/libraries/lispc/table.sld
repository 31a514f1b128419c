;;; Tables that keep insertion order, and prototypes.

(define-library (lispc table)
  (import (lispc system))
  (export send table table->alist table-clear! table-copy table-count table-each table-get
          table-has? table-inherit table-keys table-parent table-remove! table-set!
          table-set-parent! table-update! table-values table?))
