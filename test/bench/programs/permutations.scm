;;; The list library: builds all permutations of eight items. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (insertions item items)
  (cons (cons item items)
        (if (null? items)
            '()
            (map (lambda (rest) (cons (car items) rest))
                 (insertions item (cdr items))))))

(define (flat-map procedure items)
  (do ((rest (reverse items) (cdr rest))
       (result '() (append (procedure (car rest)) result)))
      ((null? rest) result)))

(define (permutations items)
  (if (null? items)
      '(())
      (flat-map (lambda (shorter) (insertions (car items) shorter))
                (permutations (cdr items)))))

(define (factorial n)
  (if (= n 0) 1 (* n (factorial (- n 1)))))

;; Each item comes last equally often.
(define (last-items-right? items)
  (= (list-sum (map (lambda (order) (car (reverse order))) (permutations items)))
     (* (factorial (- (length items) 1)) (list-sum items))))

(let ((runs (size-argument)))
  (expect (sum-over runs (lambda (run) (if (last-items-right? (random-list 8)) 1 0))) runs))
