;;; A named `let` that only repeats is a jump within one frame. Its variables must still be fresh at
;;; each turn, and get their new values all at once.
; RUN: %check-all

(print (let loop ((left 1) (right 2) (turns 3))
         (if (= turns 0) (list left right) (loop right left (- turns 1)))))
; CHECK: (2 1)

;; More variables than a call has registers.
(print (let loop ((a 1) (b 2) (c 3) (d 4) (e 5) (f 6) (turns 2))
         (if (= turns 0) (list a b c d e f) (loop f a b c d e (- turns 1)))))
; CHECK-NEXT: (5 6 1 2 3 4)

(print (let loop ((index 0) (counters '()))
         (if (= index 3)
             (map (lambda (counter) (counter) (counter)) counters)
             (loop (+ index 1)
                   (let ((count index))
                     (cons (lambda () (set! count (+ count 10)) (list index count)) counters))))))
; CHECK-NEXT: ((2 22) (1 21) (0 20))

;; These are no jumps: one call is not in tail position, and one comes from an inner procedure.
(print (let loop ((count 3)) (if (= count 0) '() (cons count (loop (- count 1)))))
       (let loop ((count 3)) (if (= count 0) 'done (apply (lambda () (loop (- count 1))) '()))))
; CHECK-NEXT: (3 2 1)done

(define again #f)
(define visits 0)
(let loop ((index 0) (seen '()))
  (if (< index 2)
      (loop (+ index 1) (cons (call/cc (lambda (here) (set! again here) index)) seen))
      (print seen)))
(set! visits (+ visits 1))
(if (= visits 1) (again 'second))
; CHECK-NEXT: (1 0)
; CHECK-NEXT: (second 0)
