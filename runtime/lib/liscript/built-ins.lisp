;;; The variables that every program starts with.

(define-syntax %constructor
  (syntax-rules ()
    ((_ inherited)
     (%built-in (vector '() #t (%dictionary %function-prototype 'prototype inherited)) (this)
       (%unspecified)))))

(define Object (%constructor %object-prototype))
(define Function (%constructor %function-prototype))
(define String (%constructor %string-prototype))
(define Array (%constructor %array-prototype))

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

(define console (%dictionary %object-prototype 'dump %dump 'readLine %read-line-method))

(define replConfig (%dictionary %object-prototype 'dumpExpr #f))

;; The REPL passes each form to this before it evaluates it.
(define (%dump-expression form)
  (when (eq? (%field-value replConfig 'dumpExpr) #t)
    (%write-line (%form-text form))))

(define %global
  (%dictionary %object-prototype
               'Object Object 'Function Function 'String String 'Array Array
               'console console 'replConfig replConfig 'parseFloat parseFloat))
