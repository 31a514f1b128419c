;;; Constants, loops, unhygienic macros and tagged errors.

(define-library (lispc base)
  (import (lispc system))
  (export catch define-call-syntax define-inline defmacro error-object-tag false gensym
          macro-expand null throw true until while))
