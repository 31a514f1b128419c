;;; [Regular expressions](../regular-expressions.md), on PCRE2.

(define-library (srfi 115)
  (import (lispc system) (srfi 14) (srfi 117))
  (export char-set->sre pcre->regexp regexp regexp->sre regexp-extract regexp-fold
          regexp-match->list regexp-match-count regexp-match-submatch regexp-match-submatch-end
          regexp-match-submatch-start regexp-match? regexp-matches regexp-matches? regexp-partition
          regexp-replace regexp-replace-all regexp-search regexp-split regexp? rx valid-sre?)
  (include "regexps/classes.lisp" "regexps/translation.lisp" "regexps/regexps.lisp"
           "regexps/matching.lisp" "regexps/scanning.lisp"))
