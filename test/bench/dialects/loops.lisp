;;; Counts points of the Mandelbrot set: the baseline of the dialects' loops programs.

(define (inside real imaginary x y steps)
  (cond ((> (+ (* x x) (* y y)) 4.0) 0)
        ((= steps 200) 1)
        (else (inside real imaginary
                      (+ (- (* x x) (* y y)) real)
                      (+ (* 2.0 x y) imaginary)
                      (+ steps 1)))))

(define (scan row column total)
  (cond ((= row 1000) total)
        ((= column 1000) (scan (+ row 1) 0 total))
        (else (scan row (+ column 1)
                    (+ total (inside (- (/ column 400.0) 2.0) (- (/ row 400.0) 1.25) 0.0 0.0 0))))))

(print (scan 0 0 0))
