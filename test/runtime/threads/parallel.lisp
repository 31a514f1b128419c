; RUN: %check-all
; RUN: %check-heap
; RUN: taskset -c 0 %interpret %s | FileCheck --match-full-lines %s
(include "../Inputs/show.scm")
(include "Inputs/spawn.scm")

(show (parallel-map - '(1 2 3)) (parallel-map - #(1 2)) (parallel-map - '()) (parallel-map - #())
      (parallel-map + '(1 2 3) #(10 20)))
; CHECK: (-1 -2 -3) #(-1 -2) () #() (11 22)
(show (equal? (parallel-map number->string (iota 5000)) (map number->string (iota 5000))))
; CHECK-NEXT: #t

(let ((marks (make-vector 100 0)))
  (parallel-for-each (lambda (index) (vector-set! marks index (+ (vector-ref marks index) 1)))
                     (iota 100))
  (show (equal? marks (make-vector 100 1))))
; CHECK-NEXT: #t

(define (count-leaves depth)
  (if (= depth 0) 1 (apply + (parallel-map count-leaves (make-list 3 (- depth 1))))))
(show (count-leaves 6) (map thread-join! (list (spawn (count-leaves 4)) (spawn (count-leaves 5)))))
; CHECK-NEXT: 729 (81 243)

(define scale (make-parameter 1))
(show (parameterize ((scale 10))
        (delete-duplicates (parallel-map (lambda (item) (let ((seen (scale))) (scale 0) seen))
                                         (iota 200))))
      (scale))
; CHECK-NEXT: (10) 1

;;; Errors

(define tokens (list-tabulate 300 list))
(show (eq? (list-ref tokens 120)
           (raised-by (parallel-map (lambda (token) (if (>= (car token) 120) (raise token) token))
                                    tokens))))
; CHECK-NEXT: #t
(show (error-object-tag (raised-by (parallel-map (cut parallel-map car <>) '(((1)) ((2) 3))))))
; CHECK-NEXT: car
(show (error-object-message
       (raised-by (call/cc (lambda (leave) (parallel-for-each leave '(1 2 3)))))))
; CHECK-NEXT: "cannot jump into or out of a thread or a parallel task"
(show (parallel-map (lambda (item) (+ 1 (call/cc (lambda (leave) (leave item))))) '(1 2)))
; CHECK-NEXT: (2 3)

;; The pool gives up the job of a caller that has been terminated.
(let* ((calls 0)
       (caller (spawn (parallel-for-each (lambda (item) (set! calls (+ calls 1)) (thread-sleep! 0.001))
                                         (iota 100000)))))
  (wait-until (lambda () (> calls 0)))
  (thread-terminate! caller)
  (wait-until (lambda () (let ((before calls)) (thread-sleep! 0.05) (= calls before))))
  (show (< calls 10000)))
; CHECK-NEXT: #t

(show-refusals (parallel-map 1 '()) (parallel-map - 5) (parallel-for-each - '(1 . 2)))
; CHECK-NEXT: parallel-map parallel-map parallel-for-each

(defmacro squares numbers (list 'quote (parallel-map square numbers)))
(show (squares 1 2 3))
; CHECK-NEXT: (1 4 9)
