(define-library (jcli library)
  (import (lispc system))
  (export (rename jcli+ +) (rename jcli- -) (rename jcli* *) (rename jcli/ /)
          (rename jcli-expt expt) (rename jcli-abs abs) (rename jcli-modulo modulo)
          (rename jcli= =) (rename jcli!= !=) (rename jcli-equal? equal?)
          (rename jcli< <) (rename jcli> >) (rename jcli<= <=) (rename jcli>= >=)
          not (rename jcli-and and) (rename jcli-or or)
          list null null? (rename jcli-car car) (rename jcli-cdr cdr) (rename jcli-cons cons) length
          empty? (rename jcli-map map) (rename jcli-reduce reduce)
          %print-result)
  (include "numbers.lisp" "comparisons.lisp" "lists.lisp" "printing.lisp"))

;; These names are defined in C++ or in the default language, so their comments stand here.
;;> (define name expression) Binds or rebinds the name in the current function, or at the top level.
;;>   Its value is `None`.
;;> (lambda (name ...) expression) A function, which must get exactly that many arguments. For a
;;>   body of several expressions, use `begin`.
;;> (begin expression ...) Evaluates the expressions in order and yields the last. It opens no
;;>   scope.
;;> (if condition then else) Evaluates one of the two branches. Only `#f` is false.
;;> (not value) `#t` if the value is `#f`, and otherwise `#f`.
;;> (list value ...) A new list of the values.
;;> `null`: The empty list.
;;> (null? value) Whether the value is the empty list.
;;> (length list) The number of elements. It does not take a string.
