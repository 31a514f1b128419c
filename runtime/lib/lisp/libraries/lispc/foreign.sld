;;; [Calling C](../c-interface.md#calling-c).

(define-library (lispc foreign)
  (import (lispc system))
  (export address->pointer define-foreign foreign-callback foreign-ref foreign-set! foreign-size
          free-foreign-callback! pointer->address pointer->bytevector pointer->string pointer?))
