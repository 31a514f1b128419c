;;; A library's procedure keeps its call syntax when it is imported, and is still a value.
; RUN: %interpret %s | FileCheck --match-full-lines %s

(define-library (describe)
  (import (scheme base) (lispc base))
  (export describe)
  (begin
    (define-inline (describe . operands) 'called)
    (define-call-syntax describe (syntax-rules () ((_ only) 'rewritten)))))

(import (scheme base) (lispc io) (describe))
(print (list (describe 1) (describe 1 2) (apply describe '(1))))
; CHECK: (rewritten called called)
