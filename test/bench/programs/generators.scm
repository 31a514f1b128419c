;;; Re-entered continuations: a generator yields as many numbers as the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

;; Turns a procedure that calls its argument with each item into one that returns the next item,
;; or #f at the end.
(define (make-generator walk)
  (define return #f)
  (define (resume ignored)
    (walk (lambda (item)
            (call/cc (lambda (rest-of-walk)
                       (set! resume rest-of-walk)
                       (return item)))))
    (return #f))
  (lambda ()
    (call/cc (lambda (caller)
               (set! return caller)
               (resume #f)))))

(define (walk-range low high visit)
  (if (= (+ low 1) high)
      (visit low)
      (let ((middle (quotient (+ low high) 2)))
        (walk-range low middle visit)
        (walk-range middle high visit))))

(let* ((count (size-argument))
       (next (make-generator (lambda (visit) (walk-range 0 count visit)))))
  (let loop ((sum 0))
    (let ((item (next)))
      (if item
          (loop (+ sum item))
          (expect sum (triangle count))))))
