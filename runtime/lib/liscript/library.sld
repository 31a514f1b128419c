(define-library (liscript library)
  (import (lispc system))
  (export Object Function String Array console replConfig parseFloat
          %print-result %dump-expression)
  (include "objects.lisp" "caches.lisp" "functions.lisp" "arrays.lisp" "operators.lisp"
           "built-ins.lisp" "printing.lisp" "hosting.lisp"))

;; The keywords are defined in C++, so their comments stand here.
;;> (func [name] (parameter ...) expression) A function, called as `(receiver f argument ...)`, or
;;>   as `(() f argument ...)` with no receiver. A name is bound as by `setl`, and gives the
;;>   function a `prototype` field.
;;> (getl name) The value of the variable, as the name alone gives it. A missing one is `undefined`.
;;> (setl name value) Sets a variable and yields the value. The variable is the function's own if
;;>   the function sets it before any read and reads it later; otherwise it is the nearest one bound
;;>   earlier in the text, or a new local one.
;;> (getf [object] name) The field of the object, or of `this`, which may be inherited. A missing
;;>   one is `undefined`.
;;> (setf [object] name value) Writes an own field of the object, or of `this`, and yields the
;;>   value.
;;> (do expression expression ...) Evaluates the expressions in order and yields the last. In each,
;;>   `prev` is the value of the one before.
;;> (if condition then else) Evaluates one of the two branches. `false`, `null` and `undefined` are
;;>   false, and a number as the condition is an error.
;;> (while condition expression) Repeats the expression while the condition holds, and yields its
;;>   last value, or `undefined`. In both, `prev` is the value of the last turn.
;;> (and condition condition ...) Whether all the conditions hold, as a boolean. It stops at the
;;>   first that does not.
;;> (or condition condition ...) Whether any condition holds, as a boolean. It stops at the first
;;>   that does.
;;> (not condition) Whether the condition is `false`, `null` or `undefined`. A number is an error.
;;> (new function argument ...) A new object that inherits from the function's `prototype`. The
;;>   function is called with it as `this`.
;;> (array item ...) An array of the items, of fixed size. Its methods are `size`, `get` and `set`,
;;>   and indices count from 0.
;;> (geti object string) The field that the string names, which may be inherited. A missing one is
;;>   `undefined`.
;;> (seti object string value) Writes the object's own field that the string names, and yields the
;;>   value.
;;> (deli object string) Removes the object's own field that the string names, if there is one.
;;> (+ a b ...) The sum of the numbers. It does not join strings.
;;> (* a b ...) The product of the numbers.
;;> (- a [b]) The difference of two numbers, or the negation of one.
;;> (/ a b) The quotient. Dividing by zero gives an infinity or `NaN`.
;;> (% a b) The remainder, with the sign of `a`. Unlike `imod`, it keeps fractions.
;;> (idiv a b) The quotient of the whole parts, truncated. A divisor whose whole part is zero is an
;;>   error.
;;> (imod a b) The remainder of the whole parts, with the sign of `a`. A divisor whose whole part is
;;>   zero is an error.
;;> (& a b) The bitwise and, as a signed 32-bit integer.
;;> (| a b) The bitwise or, as a signed 32-bit integer.
;;> (^ a b) The bitwise exclusive or, as a signed 32-bit integer.
;;> (= a b) Whether the two are equal: numbers and strings by value, and all else by identity.
;;> (/= a b) Whether the two differ: the opposite of `=`.
;;> (< a b) Whether the first number is less than the second.
;;> (<= a b) Whether the first number is less than or equal to the second.
;;> (> a b) Whether the first number is greater than the second.
;;> (>= a b) Whether the first number is greater than or equal to the second.
;;> `global`: The object whose fields are the top-level variables.
;;> `this`: The receiver of the current call. At the top level it is `global`.
;;> `undefined`: The value of a missing argument, field or variable, also written `()`. It counts as
;;>   false.
;;> `null`: A value that stands for no object. It counts as false, and is not equal to `undefined`.
;;> `true`: The boolean that a test yields if it holds.
;;> `false`: The boolean that a test yields if it fails. `null` and `undefined` count as false too.
;;> `prev`: In the innermost `do`, the value of the expression before; in a `while`, that of the
;;>   last turn. At first it is `undefined`.
;;> `arguments`: An array of all the arguments of the current call. Outside a function it is
;;>   `undefined`.
;;> `...`: Ends the parameters of a function that takes any number of arguments, which it finds in
;;>   `arguments`.
