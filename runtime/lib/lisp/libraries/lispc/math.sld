;;; Mathematical constants and functions beyond R7RS. Apart from `!=`, `pow` and `ln`, they take
;;; real numbers and give `+nan.0` outside their real domain. The bit operations are in `(srfi
;;; 151)`.

(define-library (lispc math)
  (import (lispc system))
  (export != E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 acosh asinh atan2 atanh cbrt ceil clz32
          cosh expm1 fround hypot imul ln log10 log1p log2 pow random sign sinh tanh trunc))
