;;; Fixnums. Each procedure checks its arguments, and a result that is no fixnum is an error.

(define-library (srfi 143)
  (import (lispc system) (srfi 141))
  (export fixnum? fx* fx*/carry fx+ fx+/carry fx- fx-/carry fx-greatest fx-least fx-width fx<=? fx<?
          fx=? fx>=? fx>? fxabs fxand fxarithmetic-shift fxarithmetic-shift-left
          fxarithmetic-shift-right fxbit-count fxbit-field fxbit-field-reverse fxbit-field-rotate
          fxbit-set? fxcopy-bit fxeven? fxfirst-set-bit fxif fxior fxlength fxmax fxmin fxneg
          fxnegative? fxnot fxodd? fxpositive? fxquotient fxremainder fxsqrt fxsquare fxxor fxzero?)
  (include "numbers/typed.lisp" "numbers/fixnums.lisp"))
