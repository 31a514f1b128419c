;;; The variadic primitives as values. Direct calls of them use the primitives.

(define (list . elements)
  elements)

(define (vector . elements)
  (list->vector elements))

(define values
  (case-lambda
    ((only) only)
    (several (%list->values several))))
