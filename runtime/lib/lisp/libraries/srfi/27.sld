;;; Sources of random numbers. The default source gives the same numbers in each run, until
;;; `random-source-randomize!` is called on it.

(define-library (srfi 27)
  (import (lispc system))
  (export default-random-source make-random-source random-integer random-real
          random-source-make-integers random-source-make-reals random-source-pseudo-randomize!
          random-source-randomize! random-source-state-ref random-source-state-set!
          random-source?))
