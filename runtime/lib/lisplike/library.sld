(define-library (lisplike library)
  (import (lispc system))
  (export (rename js+ +) (rename js- -) (rename js* *) (rename js/ /) (rename js^ ^)
          (rename js< <) (rename js> >) (rename js<= <=) (rename js>= >=)
          (rename js= =) (rename js== ==) (rename js!= !=)
          (rename js& &) (rename js-bit-or |\||) (rename js~ ~)
          (rename js&& &&) (rename js-or |\|\||) (rename js! !)
          E LN2 LN10 LOG2E LOG10E PI SQRT1_2 SQRT2 undefined
          (rename js-abs abs) (rename js-acos acos) (rename js-acosh acosh) (rename js-asin asin)
          (rename js-asinh asinh) (rename js-atan atan) (rename js-atanh atanh)
          (rename js-atan2 atan2) (rename js-cbrt cbrt) (rename js-ceil ceil)
          (rename js-clz32 clz32) (rename js-cos cos) (rename js-cosh cosh) (rename js-exp exp)
          (rename js-expm1 expm1) (rename js-floor floor) (rename js-fround fround)
          (rename js-hypot hypot) (rename js-imul imul) (rename js-ln ln) (rename js-log1p log1p)
          (rename js-log10 log10) (rename js-log2 log2) (rename js-max max) (rename js-min min)
          (rename js-pow pow) (rename js-random random) (rename js-round round)
          (rename js-sign sign) (rename js-sin sin) (rename js-sinh sinh) (rename js-sqrt sqrt)
          (rename js-tan tan) (rename js-tanh tanh) (rename js-trunc trunc)
          (rename js-print print) (rename js-log log) %print-result)
  (include "values.lisp" "operators.lisp" "math.lisp"))

;; These names are defined in C++ or in the default language, so their comments stand here.
;;> (define (name parameter ...) expression ...) Makes a function, binds the name to it in the
;;>   current function or at the top level, and yields it.
;;> (set name expression) Binds or rebinds the name in the current function or at the top level, and
;;>   yields the value. It never changes a variable of an outer function.
;;> (if condition then [else]) Evaluates one branch; a missing one gives `undefined`. The false
;;>   values are `false`, `0`, `NaN`, `""` and `undefined`.
;;> `E`: The base of natural logarithms, about 2.718.
;;> `LN2`: The natural logarithm of 2, about 0.693.
;;> `LN10`: The natural logarithm of 10, about 2.303.
;;> `LOG2E`: The logarithm of `E` to base 2, about 1.443.
;;> `LOG10E`: The logarithm of `E` to base 10, about 0.434.
;;> `PI`: The ratio of a circle's circumference to its diameter.
;;> `SQRT1_2`: The square root of one half, about 0.707.
;;> `SQRT2`: The square root of 2, about 1.414.
