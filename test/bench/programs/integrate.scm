;;; Floats through calls: finds pi by recursive bisection. The size is the depth.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (integrate f low high depth)
  (let ((middle (* 0.5 (+ low high))))
    (if (= depth 0)
        (* (- high low) (f middle))
        (+ (integrate f low middle (- depth 1))
           (integrate f middle high (- depth 1))))))

(let* ((depth (size-argument))
       (area (integrate (lambda (x) (/ 4.0 (+ 1.0 (* x x)))) 0.0 1.0 depth)))
  (finish (exact (round (* area 1e6)))
          (< (abs (- area 3.141592653589793)) (+ 1e-12 (expt 0.25 depth)))))
