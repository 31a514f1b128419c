(define-library (lispxs library)
  (import (lispc system))
  (export T nil (rename xs-not not) (rename xs-throw throw)
          (rename xs-cons cons) (rename xs-car car) (rename xs-cdr cdr)
          (rename xs-symbol? symbol?) (rename xs-number? number?) (rename xs-pair? pair?)
          (rename xs= =) (rename xs< <) (rename xs> >)
          (rename xs+ +) (rename xs- -) (rename xs* *) (rename xs/ /)
          len symbol->number number->symbol
          (rename xs-write write) (rename xs-read read) (rename xs-load load)
          %print-result)
  (include "control.lisp" "data.lisp" "arithmetic.lisp" "io.lisp"))

;; The keywords are defined in C++, so their comments stand here.
;;> (quote expression) The expression, unevaluated. `'x` is short for `(quote x)`.
;;> (eval expression) Evaluates the expression's value as code, in the current scope.
;;> (define name expression) Binds the name in the current function, or at the top level, and yields
;;>   the value.
;;> (set! name expression) Changes the nearest variable of that name, which must exist, and yields
;;>   the value.
;;> (lambda (name ...) body ...) (lambda name body ...) A function. A single name in place of the
;;>   list takes all the arguments, as a list.
;;> (defmacro name (parameter ...) body ...) Defines a macro, whose body gets the operands
;;>   unevaluated and whose result is evaluated in the caller's scope. A parameter written `,name`
;;>   gets its operand's value.
;;> (if test then [else]) Evaluates one branch; a missing one gives `nil`. Only `nil` is false.
;;> (and expression ...) Stops at the first value that is `nil`, or else yields the last. With no
;;>   operands it is `T`.
;;> (or expression ...) Stops at the first value that is not `nil` and yields it, or else yields
;;>   `nil`.
;;> (begin expression ...) Evaluates the expressions in order and yields the last, or `nil` for
;;>   none.
;;> (catch body (tag expression ...) ...) Evaluates the body, and on an error the first clause whose
;;>   tag is `default` or a prefix of the error's. There `error_description` is the whole tag.
