;;; [Running other programs](../processes.md#other-programs), and handling signals.

(define-library (lispc process)
  (import (lispc system) (srfi 170) (lispc file))
  (export process-error-port process-error-status process-error? process-id process-input-port
          process-kill process-output process-output-port process-wait process? run-process
          send-signal set-signal-handler! start-process)
  (include "processes/starting.lisp" "processes/running.lisp" "processes/signals.lisp"))
