; RUN: %race
(include "../Inputs/race.scm")

(define (chain length)
  (if (= length 0) (delay (list (current-thread))) (delay-force (chain (- length 1)))))

(define (all-get-the-same? promises)
  (apply list= eq? (on-each-thread (lambda (number) (map force promises)))))

(define count (* 3000 scale))
(print (all-get-the-same? (list-tabulate count (lambda (index) (delay (list index))))))
; CHECK: #t
(print (all-get-the-same? (list-tabulate count (lambda (index) (chain (modulo index 5))))))
; CHECK-NEXT: #t

;; Each thread comes to a shared promise by a way of its own.
(define shared (list-tabulate count (lambda (index) (chain 2))))
(print (apply list= eq?
              (map force shared)
              (on-each-thread
               (lambda (number) (map (lambda (promise) (force (delay-force promise))) shared)))))
; CHECK-NEXT: #t
(define unforced (list-tabulate count (lambda (index) (chain 2))))
(define results
  (on-each-thread
   (lambda (number) (map (lambda (promise) (force (delay-force promise))) unforced))))
(print (apply list= eq? (map force unforced) results))
; CHECK-NEXT: #t
