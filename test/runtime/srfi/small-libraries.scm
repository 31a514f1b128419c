; RUN: %check-suite
(import (only (scheme base) define lambda if quote list + - * = let cons cdr set-cdr! values eq?
              guard else error-object-message error-object-irritants)
        (srfi 0) (srfi 6) (srfi 9) (srfi 11) (srfi 16) (srfi 23) (srfi 31) (srfi 38) (srfi 39)
        (srfi 64) (srfi 98) (srfi 111) (srfi 145))

(test-begin "small libraries")

(test-equal 'known (cond-expand ((and srfi-0 srfi-158 (library (scheme regex))) 'known)))
(test-equal 'unknown (cond-expand (srfi-9999 'known) (else 'unknown)))

(define-record-type cell (make-cell content) cell? (content cell-content))
(test-equal 4 (cell-content (make-cell 4)))
(test-equal 3 (let-values (((a b) (values 1 2))) (+ a b)))
(test-equal 'two ((case-lambda ((a) 'one) ((a b) 'two)) 1 2))
(test-equal '(1) (guard (problem (else (error-object-irritants problem))) (error "wrong" 1)))
(test-equal 6 (let ((size (make-parameter 1))) (parameterize ((size 6)) (size))))
(test-equal #f (get-environment-variable "NO SUCH NAME"))

(test-equal 120 ((rec (factorial n) (if (= n 0) 1 (* n (factorial (- n 1))))) 5))
(test-equal 'done ((rec again (lambda (n) (if (= n 0) 'done (again (- n 1))))) 3))

(test-group "shared structure"
  (define ring (list 'a))
  (define port (open-output-string))
  (set-cdr! ring ring)
  (write-with-shared-structure ring port)
  (test-equal "#0=(a . #0#)" (get-output-string port))
  (test-assert (let ((copy (read-with-shared-structure (open-input-string "#1=(b . #1#)"))))
                 (eq? copy (cdr copy)))))

(test-group "boxes"
  (define held (box 1))
  (set-box! held 2)
  (test-equal '(2 #t #f) (list (unbox held) (box? held) (box? '(2)))))

(test-equal 5 (assume 5 "holds"))
(test-error (assume (= 1 2) "does not hold"))

(test-end)
