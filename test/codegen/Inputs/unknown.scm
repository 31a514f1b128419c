;;; Helpers for tests of the optimiser.

;; Its argument, of which the optimiser then knows nothing. A procedure that passes through here
;; stays a function of its own, with callers that may pass anything.
(define-syntax unknown
  (syntax-rules ()
    ((_ value) (vector-ref (make-vector 1 value) 0))))
