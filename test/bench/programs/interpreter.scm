;;; Closures: turns a small language into closures and runs a loop. The size is the number of runs.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (position name names)
  (if (eq? name (car names)) 0 (+ 1 (position name (cdr names)))))

;; The result takes a list of the values of `names`.
(define (translate form names)
  (cond ((number? form) (lambda (frame) form))
        ((symbol? form)
         (let ((index (position form names)))
           (lambda (frame) (list-ref frame index))))
        ((eq? (car form) 'fn)
         (let ((body (translate (list-ref form 2) (cons (list-ref form 1) names))))
           (lambda (frame)
             (lambda (argument) (body (cons argument frame))))))
        (else
         (apply (operation (car form))
                (map (lambda (part) (translate part names)) (cdr form))))))

(define (binary operate)
  (lambda (left right)
    (lambda (frame) (operate (left frame) (right frame)))))

(define (operation name)
  (case name
    ((add) (binary +))
    ((subtract) (binary -))
    ((call) (binary (lambda (procedure argument) (procedure argument))))
    ((if-zero) (lambda (test consequent alternative)
                 (lambda (frame)
                   (if (= (test frame) 0) (consequent frame) (alternative frame)))))))

(define sum-to-n
  '(call (fn loop (call (call (call loop loop) n) 0))
         (fn self (fn i (fn total
           (if-zero i
                    total
                    (call (call (call self self) (subtract i 1)) (add total i))))))))

(let ((runs (size-argument))
      (program (translate sum-to-n '(n))))
  (expect (sum-over runs (lambda (run) (program (list 1000))))
          (* runs (triangle 1001))))
