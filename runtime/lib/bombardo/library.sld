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
