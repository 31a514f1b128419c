;;; cond-expand chooses definitions, expressions and library declarations.
; RUN: %interpret %s | FileCheck --match-full-lines %s

(define-library (portable)
  (export origin)
  (cond-expand
    ((library (no such library)) (import (no such library)))
    (lispc (import (scheme base)) (begin (define origin 'lispc)))
    (else (import (another missing one)))))
(import (scheme base) (srfi 1) (lispc io) (portable))

(cond-expand ((and r7rs (not ratios)) (define exact-ratios? #f))
             ((or unknown-feature ratios) (define exact-ratios? #t)))
(cond-expand (unknown-feature (never expanded)))

(print origin " " exact-ratios?)
; CHECK: lispc #t
(print (cond-expand ((or) 1) ((and) 2))
       (cond-expand ((library (srfi 1)) 3) (else 4))
       (cond-expand ((library (portable)) 5))
       (cond-expand ((library (srfi 0 0)) 6) (else 7)))
; CHECK-NEXT: 2357
(print (lset<= eq? '(r7rs lispc full-unicode exact-complex srfi-151) (features)))
; CHECK-NEXT: #t
