;;; The environment of the REPL.

(define-library (scheme repl)
  (import (lispc system))
  (export interaction-environment))
