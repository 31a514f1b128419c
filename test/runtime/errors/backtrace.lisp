;;; An uncaught error shows the calls in progress, also those that were inlined.
; DEFINE: %{match} = 2>&1 | FileCheck %s --match-full-lines
; RUN: not %interpret %s %{match}
; RUN: not %lispc run -O0 %s %{match}
; RUN: not %run %s %{match}

(define (name-of entry)
  (symbol->string (car entry)))

(define (longest-name entries)
  (let loop ((entries entries) (longest 0))
    (if (null? entries)
        longest
        (let ((size (string-length (name-of (car entries)))))
          (loop (cdr entries) (max size longest))))))

(define (widths tables)
  (list (map (lambda (entries) (+ 1 (longest-name entries))) tables)))

(print "before")
(print (widths (list '((a) (b)) (command-line))))

; CHECK: before
; CHECK-NEXT: {{.*}}backtrace.lisp:8:19: error: car: expected a pair, got "{{.*}}"
; CHECK-NEXT: in name-of at {{.*}}backtrace.lisp:8:19
; CHECK-NEXT: in longest-name at {{.*}}backtrace.lisp:14:36
; CHECK-NEXT: in lambda at {{.*}}backtrace.lisp:18:37
; CHECK-NEXT: in widths at {{.*}}backtrace.lisp:18:9
; CHECK-NEXT: in the top level at {{.*}}backtrace.lisp:21:8
; CHECK-EMPTY:
