;;; What the programs of this folder share. Their arguments are a size and a number of threads.

(include "../programs/common.scm")

(define (start-threads count thunk)
  (if (= count 0)
      '()
      (cons (thread-start! (make-thread thunk)) (start-threads (- count 1) thunk))))

;; Shares the runs out evenly, and checks that each gives true.
(define (run-on-threads right?)
  (let* ((runs (size-argument))
         (count (string->number (list-ref (command-line) 2)))
         (work (lambda () (sum-over (quotient runs count) (lambda (run) (if (right? run) 1 0))))))
    (expect (list-sum (map thread-join! (start-threads count work))) runs)))
