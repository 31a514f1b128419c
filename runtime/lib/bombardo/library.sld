(define-library (bombardo library)
  (import (lispc system))
  (export (rename b:cons cons) (rename b:list list) (rename b:last last) (rename b:append append)
          (rename b:reverse reverse) (rename b:map map) (rename b:filter filter)
          (rename b:contains? contains?) (rename b:set-car! set-car!) (rename b:set-cdr! set-cdr!)
          get each empty
          (rename b:car car) (rename b:cdr cdr) (rename b:caar caar) (rename b:cadr cadr)
          (rename b:cdar cdar) (rename b:cddr cddr) (rename b:caaar caaar) (rename b:caadr caadr)
          (rename b:cadar cadar) (rename b:caddr caddr) (rename b:cdaar cdaar)
          (rename b:cdadr cdadr) (rename b:cddar cddar) (rename b:cdddr cdddr)
          (rename b:caaaar caaaar) (rename b:caaadr caaadr) (rename b:caadar caadar)
          (rename b:caaddr caaddr) (rename b:cadaar cadaar) (rename b:cadadr cadadr)
          (rename b:caddar caddar) (rename b:cadddr cadddr) (rename b:cdaaar cdaaar)
          (rename b:cdaadr cdaadr) (rename b:cdadar cdadar) (rename b:cdaddr cdaddr)
          (rename b:cddaar cddaar) (rename b:cddadr cddadr) (rename b:cdddar cdddar)
          (rename b:cddddr cddddr)
          (rename b:print print) (rename b:read read) (rename b:apply apply) (rename b:error error)
          parse toString symbolName symbolMake
          (rename b:null? null?) (rename b:symbol? symbol?) (rename b:pair? pair?)
          (rename b:list? list?) (rename b:string? string?) (rename b:number? number?)
          (rename b:eq? eq?) (rename b:not not) empty? bool? proc? neq? xor imp
          byte? sbyte? (rename b:char? char?) short? ushort? int? uint? long? ulong? float? double?
          ubyte? byte: sbyte: char: short: ushort: int: uint: long: ulong: float: double: ubyte:
          (rename b:PI |#PI|) (rename b:E |#E|) (rename b:+ +) (rename b:- -) (rename b:* *)
          (rename b:/ /) (rename b:% %) (rename b:min min) (rename b:max max) (rename b:pow pow)
          (rename b:& &) (rename b:^ ^) (rename b:<< <<) (rename b:>> >>) (rename b:< <)
          (rename b:> >) (rename b:<= <=) (rename b:>= >=) (rename b:== ==) (rename b:!= !=)
          (rename b:bar |\||)
          (rename b:abs abs) (rename b:sign sign) (rename b:ceil ceil) (rename b:floor floor)
          (rename b:trunc trunc) (rename b:sqrt sqrt) (rename b:exp exp) (rename b:ln ln)
          (rename b:ld ld) (rename b:sin sin) (rename b:cos cos) (rename b:tan tan)
          (rename b:asin asin) (rename b:acos acos) (rename b:atan atan) (rename b:sinh sinh)
          (rename b:cosh cosh) (rename b:tanh tanh) (rename b:atan2 atan2) (rename b:even? even?)
          (rename b:odd? odd?)
          (rename b:table table) (rename b:table? table?) tableGet tableSet tableRemove tableClear
          tableEach
          strCreate strLength strChars strGet strConcat strSubstr strSplit strStartsWith strEndsWith
          strContains strReplace
          fromString (rename b:log log) getTime (rename b:load load) save
          fsExists fsReadText fsReadLines fsWriteText fsWriteLines fsAppendText fsAppendLines
          fsOpen fsRead fsReadline fsWrite fsFlush fsClose
          fsIsFile? fsIsDirectory? fsDirectoryIsEmpty? fsReadDirectory fsCreateDirectory
          fsRemoveDirectory
          fsPathCombine fsPathGetFull fsPathGetExtension fsPathGetFileName fsPathGetDirectoryName
          timeoutSet timeoutClear timeoutTag timeout? intervalSet intervalClear intervalTag interval?
          %print-result)
  (include "control.lisp" "lists.lisp" "logic.lisp" "number-types.lisp" "arithmetic.lisp"
           "math.lisp" "tables.lisp" "text.lisp" "strings.lisp" "paths.lisp" "decoding.lisp"
           "files.lisp" "saving.lisp" "timers.lisp"))

;; The keywords and each file's variables are defined in C++, so their comments stand here.
;;> (quote form) The form, unevaluated. A backquote before a form is short for it.
;;> (nope form ...) Evaluates nothing, and yields `null`.
;;> (define name [value]) Binds the name in the current context, to `null` if there is no value, and
;;>   yields the value. A dotted name such as `a.b` defines an entry of a table.
;;> (set! name value) Changes the nearest variable of that name, which must exist, and yields the
;;>   value. A dotted name such as `a.b` changes an entry of a table.
;;> (block expression ...) Evaluates the expressions in order and yields the last. It opens no
;;>   context.
;;> (if test then [else]) Evaluates one branch; a missing one gives `null`. The test must be `true`
;;>   or `false`.
;;> (cond [test expression ...] ...) Evaluates the first clause whose test is `true`, or yields
;;>   `null`. Each test must give a boolean, so write `true` for a default clause.
;;> (while test body ...) Repeats the body as long as the test is `true`, and yields `null`.
;;> (until test body ...) Repeats the body as long as the test is `false`, and yields `null`. The
;;>   test comes before each turn.
;;> (and test ...) Whether all the tests are `true`. Each must give a boolean, and it stops at the
;;>   first `false`.
;;> (or test ...) Whether any test is `true`. Each must give a boolean, and it stops at the first
;;>   `true`.
;;> (lambda [name ...] body ...) A function, whose missing arguments are `null` and whose extra ones
;;>   are ignored. `[a . rest]`, or a single name, collects the remaining arguments.
;;> (macros [name ...] body ...) A macro. It gets its operands unevaluated, and its result is
;;>   evaluated in the caller's context.
;;> (syntax (before after) [name ...] body ...) The general case of `lambda` and `macros`. The two
;;>   booleans say whether the operands, and whether the result, are evaluated.
;;> (macro-expand (macro operand ...)) The result of that use of the macro, unevaluated.
;;> (eval expression [context]) Evaluates the expression's value as code, in the given context or
;;>   the current one. A table that is no context sees only itself and the built-ins.
;;> (getContext) The current context, as a live table of its variables.
;;> (getContextParent [context]) The context around the given or the current one. The built-ins lie
;;>   around the top level, and `null` around them.
;;> (tableImport table keys) Defines one key of the table, or each of a list of keys, as a variable
;;>   of the current context.
;;> (tableImportAll table) Defines each entry of the table as a variable of the current context.
;;> (require "file") (require "file" as name) (require "file" import name ...) (require "file"
;;>   importAll) Runs the module, once only, and binds its table to the file's name or to the given
;;>   one. With `import` or `importAll` it binds the table's entries instead.
;;> (export name ...) Offers the variables to the files that `require` this one.
;;> `module`: The table of this file's exports, which `(define module.name value)` adds to as well.
;;>   If the file defines `module` itself, importers get that value.
;;> `#path`: The absolute path of this file's folder at compile time, with no slash at its end.
