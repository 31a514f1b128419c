;;; Boxes.

(define-library (srfi 111)
  (import (lispc system))
  (export box box? set-box! unbox)
  (begin
    ;;> (box value) A new box that holds the value.
    ;;> (box? object) Whether the object is a box.
    ;;> (unbox box) The value in the box.
    ;;> (set-box! box value) Changes the value in the box.
    (define-record-type box
      (box value)
      box?
      (value unbox set-box!))))
