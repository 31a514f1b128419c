;;; Atomic boxes, under the names that SRFI 230 gives them.

(define-record-type %atomic-box
  (%make-atomic-box box)
  %atomic-box?
  (box %atomic-box-box))

(define-syntax %inner-box
  (syntax-rules ()
    ((_ box)
     (begin (%expect (%atomic-box? box) "an atomic box" box)
            (%atomic-box-box box)))))

;;> A new box that holds the value.
(define (make-atomic-box value)
  (%make-atomic-box (%box value)))

;;> Whether the object is an atomic box.
(define (atomic-box? object)
  (%atomic-box? object))

;;> The value in the box.
(define (atomic-box-ref box)
  (%read-box-in-order (%inner-box box)))

(define (%exchange-box! box value)
  (let ((present (%read-box-in-order box)))
    (if (eq? (%swap-box! box present value) present)
        present
        (%exchange-box! box value))))

;;> Changes the value in the box.
(define (atomic-box-set! box value)
  (%exchange-box! (%inner-box box) value)
  (%unspecified))

;;> Stores the value, and gives the old one.
(define (atomic-box-swap! box value)
  (%exchange-box! (%inner-box box) value))

;;> Stores the value only if the old one is `eq?` to `expected`, and gives the old one.
(define (atomic-box-compare-and-swap! box expected value)
  (%swap-box! (%inner-box box) expected value))
