;;; SRFI 27: sources of random bits, and `random`.

;;> (random-source? object) Whether the object is a source of random bits.
(define-record-type %random-source
  (%make-random-source state)
  random-source?
  (state %source-state %set-source-state!))

(define-syntax %expect-random-source
  (syntax-rules ()
    ((_ source) (%expect (random-source? source) "a random source" source))))

;;> A new source of random bits. Each starts with the same ones.
(define (make-random-source) (%make-random-source (%random-state 0 0)))

;;> The source of `random-integer` and `random-real`.
(define default-random-source (make-random-source))

;;> The default source's next integer from 0 up to the bound.
(define (random-integer bound) (%random-integer (%source-state default-random-source) bound))
;;> The default source's next flonum between 0 and 1.
(define (random-real) (%random-real (%source-state default-random-source)))

;;> A copy of its state.
(define (random-source-state-ref source)
  (%expect-random-source source)
  (bytevector-copy (%source-state source)))

;; The generator never leaves, and never reaches, a state of all zeros.
;;> Gives the source such a state.
(define (random-source-state-set! source state)
  (%expect-random-source source)
  (let ((size (bytevector-length (%source-state source))))
    (%expect (and (bytevector? state)
                  (= (bytevector-length state) size)
                  (not (equal? state (make-bytevector size 0))))
             "the state of a random source"
             state))
  (%set-source-state! source (bytevector-copy state)))

(define (%unpredictable-state) (%random-state (%random-entropy) (%random-entropy)))

;;> Gives the source a state that differs from run to run.
(define (random-source-randomize! source)
  (%expect-random-source source)
  (%set-source-state! source (%unpredictable-state)))

;;> Gives the source the state that the two integers name.
(define (random-source-pseudo-randomize! source i j)
  (%expect-random-source source)
  (%expect (and (exact-integer? i) (%>= i 0)) "a non-negative integer" i)
  (%expect (and (exact-integer? j) (%>= j 0)) "a non-negative integer" j)
  (%set-source-state! source (%random-state i j)))

;;> A procedure like `random-integer` for the source.
(define (random-source-make-integers source)
  (%expect-random-source source)
  (lambda (bound) (%random-integer (%source-state source) bound)))

;; Numbers strictly between 0 and 1, at most `unit` apart and of the same exactness as it.
(define (%make-spaced-reals source unit)
  (let ((steps (ceiling (/ (exact unit)))))
    (lambda ()
      (let retry ()
        (let* ((fraction (/ (+ (%random-integer (%source-state source) steps) 1) (+ steps 1)))
               (result (if (exact? unit) fraction (inexact fraction))))
          (if (< 0 result 1) result (retry)))))))

;;> (random-source-make-reals source [unit]) A procedure like `random-real` for the source, with
;;>   results at most `unit` apart.
(define random-source-make-reals
  (case-lambda
    ((source)
     (%expect-random-source source)
     (lambda () (%random-real (%source-state source))))
    ((source unit)
     (%expect-random-source source)
     (%expect (and (real? unit) (< 0 unit 1)) "a real number between 0 and 1" unit)
     (%make-spaced-reals source unit))))

;; Unlike the default source, this differs from run to run.
(define %state-of-random (%unpredictable-state))

;;> (random [bound]) A flonum between 0 and 1, or an integer or flonum from 0 up to the bound. It
;;>   differs from run to run.
(define random
  (case-lambda
    (() (%random-real %state-of-random))
    ((bound)
     (%expect (and (or (exact-integer? bound) (%flonum? bound)) (%> bound 0))
              "a positive integer or flonum"
              bound)
     (if (%flonum? bound)
         (%multiply bound (%random-real %state-of-random))
         (%random-integer %state-of-random bound)))))
