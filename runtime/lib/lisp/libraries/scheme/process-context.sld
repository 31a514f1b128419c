;;; The command line, the environment and exit.

(define-library (scheme process-context)
  (import (lispc system))
  (export command-line emergency-exit exit get-environment-variable get-environment-variables))
