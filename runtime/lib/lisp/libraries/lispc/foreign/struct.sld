;;; [Structures of C](../c-interface.md#structures).

(define-library (lispc foreign struct)
  (import (lispc system))
  (export define-foreign-struct foreign-offset))
