;;; Ports that the program loses give their descriptors back, and their output is written.
; RUN: rm -rf %t && mkdir %t && cd %t && echo 1 > one.scm
; RUN: bash -c 'ulimit -n 64 && "$@"' - %interpret %s && cat last 0 499 | grep -x 5000499
; RUN: bash -c 'ulimit -n 64 && "$@"' - %run %s && cat last 0 499 | grep -x 5000499
; RUN: not %interpret %s -- /dev/full 2>&1 | grep 'cannot write the output: No space'

(for-each (lambda (path) (write 'lost (open-output-file path)))
          (cdr (command-line)))

(do ((count 0 (+ count 1)))
    ((= count 500) (write count (open-output-file "last")))
  (load "one.scm")
  (read-char (open-input-file "one.scm"))
  (catch (call-with-output-file (number->string count)
           (lambda (port)
             (write count port)
             (throw 'away)))
    (away)))
