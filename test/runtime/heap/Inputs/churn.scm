;;; Makes enough garbage for several collections of a tiny young space.

(define churned #f)

(define (churn)
  (do ((index 0 (+ index 1))) ((= index 400))
    (set! churned (list index (vector index) (number->string index)))))

;; A list that no optimiser can make a constant.
(define (fresh number)
  (list number (* (length (command-line)) 0)))

(define (show first . others)
  (display first)
  (for-each (lambda (other) (display " ") (display other)) others)
  (newline))
