;;; Re-entry undoes no assignment, and does not rest on LLVM's unsound returns_twice.
; RUN: %check-all
; RUN: %lispc --emit llvm %s | not grep returns_twice

(define (count-entries)
  (let* ((entries 0)
         (weight 1.0)
         (again (call/cc (lambda (here) here))))
    (set! entries (+ entries 1))
    (set! weight (* weight 0.5))
    (if (< entries 3) (again again) (list entries weight))))

(print (count-entries))
; CHECK: (3 0.125)
