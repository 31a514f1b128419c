;;; The variables that every program starts with.

(define-syntax %constructor
  (syntax-rules ()
    ((_ inherited)
     (%built-in (vector '() #t (%dictionary %function-prototype 'prototype inherited)) (this)
       (%unspecified)))))

;;> `Object`: The function whose `prototype` all objects, arrays, functions and strings inherit
;;>   from. `(new Object)` makes an empty object.
(define Object (%constructor %object-prototype))
;;> `Function`: The function whose `prototype` all functions inherit from.
(define Function (%constructor %function-prototype))
;;> `String`: The function whose `prototype` all strings inherit from.
(define String (%constructor %string-prototype))
;;> `Array`: The function whose `prototype` gives all arrays their methods: `(a size)`,
;;>   `(a get index)` and `(a set index value)`.
(define Array (%constructor %array-prototype))

;;> `parseFloat`: Called as `(() parseFloat string)`, it gives the decimal number at the start of
;;>   the string, or `NaN`.
(define parseFloat
  (%built-in-method (this str)
    (%expect (string? str) "a string" str)
    (%js-scan-decimal (string-trim-left str) (lambda (number end) number))))

(define %dump
  (let ((description (%fresh-description (...) #f)))
    (case-lambda
      (() description)
      ((this . items) (for-each %print-value items)))))

(define %read-line-method
  (%built-in-method (this)
    (flush-output-port)
    (let ((line (read-line)))
      (if (eof-object? line) (%unspecified) line))))

;;> `console`: The object for input and output. `(console dump value ...)` prints each value on its
;;>   own line, and `(console readLine)` gives a line of input, or `undefined` at the end.
(define console (%dictionary %object-prototype 'dump %dump 'readLine %read-line-method))

;;> `replConfig`: The REPL's settings. While its field `dumpExpr` is `true`, the REPL shows each
;;>   form as it was read.
(define replConfig (%dictionary %object-prototype 'dumpExpr #f))

;; The REPL passes each form to this before it evaluates it.
(define (%dump-expression form)
  (when (eq? (%field-value replConfig 'dumpExpr) #t)
    (%write-line (%form-text form))))

(define %global
  (%dictionary %object-prototype
               'Object Object 'Function Function 'String String 'Array Array
               'console console 'replConfig replConfig 'parseFloat parseFloat))
