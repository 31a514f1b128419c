;;; Boxes.

(define-library (srfi 111)
  (import (lispc system))
  (export box box? set-box! unbox)
  (begin
    ;;> A new box that holds the value.
    (define-inline (box value) (%box value))
    ;;> Whether the object is a box.
    (define-inline (box? object) (%box? object))
    ;;> The value in the box.
    (define-inline (unbox box) (%unbox box))
    ;;> Changes the value in the box.
    (define-inline (set-box! box value) (%set-box! box value))))
