; SRFI 27.
; RUN: %check-all

(define (show . results) (write results) (newline))
(define-syntax culprits
  (syntax-rules ()
    ((_ call ...) (show (guard (problem (#t (error-object-tag problem))) call) ...))))

(define (draws count draw) (list-tabulate count (lambda (index) (draw))))
(define (sample source) (draws 4 (random-source-make-reals source)))
(define (seeded i j)
  (let ((source (make-random-source)))
    (random-source-pseudo-randomize! source i j)
    source))

(show (random-source? default-random-source) (random-source? 1))
; CHECK: (#t #f)
(show (sort (delete-duplicates (draws 200 (lambda () (random-integer 5)))) <))
; CHECK: ((0 1 2 3 4))
(show (every (lambda (x) (< 0 x 1)) (draws 200 random-real)))
; CHECK: (#t)
(show (< 450 (apply + (draws 1000 random-real)) 550))
; CHECK: (#t)

(define bound (* 3 (expt 2 100)))
(define thirds (draws 100 (lambda () (quotient (random-integer bound) (expt 2 100)))))
(show (sort (delete-duplicates thirds) <))
; CHECK: ((0 1 2))

(show (equal? (sample (make-random-source)) (sample (make-random-source))))
; CHECK: (#t)
(show (equal? (sample (seeded 1 2)) (sample (seeded 1 2))))
; CHECK: (#t)
(show (equal? (sample (seeded 1 2)) (sample (seeded 2 1))))
; CHECK: (#f)

; A generator follows its source when the state is replaced.
(define source (make-random-source))
(define draw-integer (random-source-make-integers source))
(random-source-randomize! source)
(define state (random-source-state-ref source))
(define first-draw (draw-integer bound))
(random-source-state-set! source state)
(show (= first-draw (draw-integer bound)) (equal? state (random-source-state-ref (seeded 0 0))))
; CHECK: (#t #f)

(show (sort (delete-duplicates (draws 200 (random-source-make-reals (seeded 3 4) 1/3))) <))
; CHECK: ((1/4 1/2 3/4))
(show (let ((x ((random-source-make-reals source 1e-30)))) (and (inexact? x) (< 0 x 1))))
; CHECK: (#t)

(culprits (random-integer 0) (random-integer 1.0) (random-source-make-reals source 1))
; CHECK: (random-integer random-integer random-source-make-reals)
(culprits (random-source-state-set! source (make-bytevector 32 0)) (random-source-state-ref 1))
; CHECK: (random-source-state-set! random-source-state-ref)
