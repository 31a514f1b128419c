;;; Forgotten input ports give their descriptors back, and forgotten output is written at exit.
; RUN: rm -f %t.out
; RUN: bash -c 'ulimit -n 64 && %lispc run --interpret %s -- %s %t.out'
; RUN: FileCheck %s --match-full-lines < %t.out

(define arguments (cdr (command-line)))

(define total
  (do ((count 0 (+ count 1)))
      ((= count 500) count)
    (read-char (open-input-file (car arguments)))))

(write total (open-output-file (cadr arguments)))
; CHECK: 500
