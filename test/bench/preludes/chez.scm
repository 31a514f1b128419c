;;; The names of R7RS that the benchmarks use and Chez Scheme lacks or defines otherwise.

(define (square x) (* x x))
(define (arithmetic-shift number amount) (ash number amount))

;; The constructor must take every field, in order.
(define-syntax define-record-type
  (syntax-rules ()
    ((_ type (constructor . parameters) predicate (field . accessors) ...)
     (define-record-fields (type constructor predicate) () (field . accessors) ...))))

(define-syntax define-record-fields
  (syntax-rules ()
    ((_ names (done ...))
     (r6rs:define-record-type names (fields done ...) (nongenerative) (sealed #t)))
    ((_ names (done ...) (field getter) . more)
     (define-record-fields names (done ... (immutable field getter)) . more))
    ((_ names (done ...) (field getter setter) . more)
     (define-record-fields names (done ... (mutable field getter setter)) . more))))
