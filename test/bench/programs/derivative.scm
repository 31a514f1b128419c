;;; Symbolic work: differentiates a polynomial three times. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (sum a b)
  (cond ((eqv? a 0) b)
        ((eqv? b 0) a)
        (else (list '+ a b))))

(define (product a b)
  (cond ((or (eqv? a 0) (eqv? b 0)) 0)
        ((eqv? a 1) b)
        ((eqv? b 1) a)
        (else (list '* a b))))

(define (differentiate expression variable)
  (if (pair? expression)
      (let* ((a (list-ref expression 1))
             (b (list-ref expression 2))
             (da (differentiate a variable))
             (db (differentiate b variable)))
        (case (car expression)
          ((+) (sum da db))
          ((*) (sum (product da b) (product a db)))))
      (if (eq? expression variable) 1 0)))

(define (evaluate expression bindings)
  (cond ((number? expression) expression)
        ((symbol? expression) (cdr (assq expression bindings)))
        (else
         (apply (if (eq? (car expression) '+) + *)
                (map (lambda (operand) (evaluate operand bindings)) (cdr expression))))))

(define (power base exponent)
  (if (= exponent 0) 1 (product base (power base (- exponent 1)))))

;; The third derivative of (x + y)^8 is 336 (x + y)^5.
(define (derivative-right? run)
  (let* ((y (remainder run 100))
         (first (differentiate (power '(+ x y) 8) 'x))
         (third (differentiate (differentiate first 'x) 'x)))
    (= (evaluate third `((x . 2) (y . ,y)))
       (* 336 (expt (+ 2 y) 5)))))

(let ((runs (size-argument)))
  (expect (sum-over runs (lambda (run) (if (derivative-right? run) 1 0))) runs))
