; An error that no clause accepts is reported at the place that raised it.
; RUN: not %interpret %s 2>&1 | FileCheck %s
; RUN: not %run %s 2>&1 | FileCheck %s
(guard (problem ((string? problem) 0))
  (catch (begin
           ; CHECK: declined-by-guard.lisp:[[@LINE+1]]:{{.*}} uncaught throw: lost 42
           (throw 'lost 42)
           (newline))
    (found 0)))
