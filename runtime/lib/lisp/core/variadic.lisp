;;; The variadic primitives as values. Direct calls of them use the primitives.

(define (list . elements)
  elements)

(define (vector . elements)
  (list->vector elements))

(define (bytevector . bytes)
  (%list->bytevector bytes))

(define (vector-append . vectors)
  (%vector-append-list vectors))

(define (string-append . strings)
  (%string-append-list strings))

(define (bytevector-append . bytevectors)
  (%bytevector-append-list bytevectors))

(define values
  (case-lambda
    ((only) only)
    (several (%list->values several))))
