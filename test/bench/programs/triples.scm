;;; Nested integer loops: counts the right triangles with whole sides no longer than the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (count-by-search limit)
  (do ((c 1 (+ c 1))
       (count 0 (+ count (count-with-hypotenuse c))))
      ((> c limit) count)))

(define (count-with-hypotenuse c)
  (let next-b ((b 1) (count 0))
    (if (= b c)
        count
        (let next-a ((a 1) (count count))
          (cond ((= a b) (next-b (+ b 1) count))
                ((= (+ (* a a) (* b b)) (* c c)) (next-a (+ a 1) (+ count 1)))
                (else (next-a (+ a 1) count)))))))

;; Each triple is a multiple of one whose hypotenuse is m^2 + n^2, for coprime m > n of odd sum.
(define (count-by-formula limit)
  (let loop ((m 2) (n 1) (count 0))
    (cond ((> (* m m) limit) count)
          ((= n m) (loop (+ m 1) 1 count))
          ((and (odd? (+ m n)) (= (gcd m n) 1))
           (loop m (+ n 1) (+ count (quotient limit (+ (* m m) (* n n))))))
          (else (loop m (+ n 1) count)))))

(let ((limit (size-argument)))
  (expect (count-by-search limit) (count-by-formula limit)))
