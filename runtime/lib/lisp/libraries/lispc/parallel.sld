;;; Channels, atomic boxes, and mapping on all cores. [Threads](../threads.md) explains them. The
;;; atomic boxes have the names of SRFI 230.

(define-library (lispc parallel)
  (import (lispc system))
  (export make-channel channel? channel-send! channel-receive! channel-close!
          parallel-map parallel-for-each
          make-atomic-box atomic-box? atomic-box-ref atomic-box-set! atomic-box-swap!
          atomic-box-compare-and-swap!))
