; UNSUPPORTED: checking-mode
; RUN: env LISPC_HEAP_LIMIT=32M LISPC_STACK_LIMIT=1M %run %s | FileCheck %s
(import (scheme base) (scheme write) (scheme stream))

(write (stream-ref (stream-filter (lambda (n) (zero? (remainder n 1000000))) (stream-from 0)) 3))
; CHECK: 3000000
