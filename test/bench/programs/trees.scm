;;; The collector: short-lived binary trees beside a long-lived one, whose depth is the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (make-tree depth)
  (if (= depth 0)
      '()
      (cons (make-tree (- depth 1)) (make-tree (- depth 1)))))

(define (count-leaves tree)
  (if (null? tree)
      1
      (+ (count-leaves (car tree)) (count-leaves (cdr tree)))))

;; Builds trees of one depth until they have had the given number of leaves.
(define (churn depth leaves)
  (sum-over (quotient leaves (expt 2 depth))
            (lambda (index) (count-leaves (make-tree depth)))))

(let* ((depth (size-argument))
       (leaves (expt 2 depth))
       (survivor (make-tree depth))
       (churned (sum-over depth (lambda (level) (churn (+ level 1) (* 4 leaves))))))
  (expect (+ churned (count-leaves survivor))
          (* leaves (+ (* 4 depth) 1))))
