;;; Format strings. Spare arguments are ignored.
;;;
;;; The directives are `~a` (display), `~s` (write), `~w` (write-shared), `~y` (write in lines),
;;; `~c` (a character), `~d`, `~x`, `~o` and `~b` (a number in base 10, 16, 8 or 2),
;;; `~WIDTH,DIGITSf` (fixed), `~?` (a template and a list of its arguments), `~%` (new line), `~&`
;;; (fresh line), `~t` (tab), `~_` (space), `~~` (tilde) and `~h` (help).

(define-library (srfi 48)
  (import (lispc system))
  (export format))
