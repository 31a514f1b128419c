;;; A closed pipe ends the program quietly, whether or not SIGPIPE is ignored.
; RUN: %lispc %s -o %t
; RUN: bash -c '%t | head -n 1' 2>&1 | FileCheck %s --implicit-check-not={{.}}
; RUN: bash -c 'trap "" PIPE; %t | head -n 1' 2>&1 | FileCheck %s --implicit-check-not={{.}}

(while #t
  (print "again"))
; CHECK: again
