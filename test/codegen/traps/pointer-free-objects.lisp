;;; No object without pointers is handed out twice, across many ordinary collections.
; RUN: %lispc %s -o %t && %t | FileCheck --match-full-lines %s

(define (objects-for n)
  (list (* n 1e300) (number->string n) (make-bytevector 3 (modulo n 256)) (* n (expt 2 70))))

(define kept (make-vector 1000))
(do ((n 0 (+ n 1))) ((= n 200000))
  (let ((objects (objects-for n)))
    (if (= (modulo n 200) 0)
        (vector-set! kept (quotient n 200) objects))))

(print (equal? (vector->list kept) (map objects-for (iota 1000 0 200))))
; CHECK: #t
