;;; Short-lived allocation: builds small trees and lists, and drops them.

(import (scheme base) (scheme process-context) (scheme write) (srfi 18))
(include "common.scm")

(define (make-tree depth leaf)
  (if (= depth 0)
      leaf
      (cons (make-tree (- depth 1) leaf) (make-tree (- depth 1) (+ leaf 1)))))

(define (leaves tree others)
  (if (pair? tree) (leaves (car tree) (leaves (cdr tree) others)) (cons tree others)))

(run-on-threads (lambda (run)
                  (= (list-sum (map (lambda (leaf) (- leaf run)) (leaves (make-tree 8 run) '())))
                     1024)))
