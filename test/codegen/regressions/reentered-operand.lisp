;;; Re-entering an operand makes the call, the let or the object again, from the earlier operands.
; RUN: %check-all

(define resume #f)
(define (pause) (call/cc (lambda (here) (set! resume here))))

(define (resume-once)
  (let ((target resume))
    (set! resume #f)
    (if target (target 0) (newline))))

(let ((a 1) (b (pause)))
  (display a)
  (set! a 9)
  (resume-once))
; CHECK: 11

(define (called-once a b)
  (display a)
  (set! a 9))
(let () (called-once (string-length "ab") (pause)) (resume-once))
; CHECK-NEXT: 22

(define-inline (inlined a b)
  (display a)
  (set! a 9))
(let () (inlined 3 (pause)) (resume-once) (inlined 4 0) (newline))
; CHECK-NEXT: 33
; CHECK-NEXT: 4

(let ((fields (vector 5 (call/cc (lambda (here) (set! resume here))))))
  (display (vector-ref fields 0))
  (vector-set! fields 0 9)
  (resume-once))
; CHECK-NEXT: 55
