; RUN: %check-all
; RUN: %check-heap
(include "../Inputs/show.scm")
(include "Inputs/spawn.scm")

;;; Parameters

;; The first thread is made inside a binding that began before there were any.
(define early (make-parameter 'outside))
(show (parameterize ((early 'inside)) (thread-join! (spawn (early))))
      (early) (thread-join! (spawn (early))))
; CHECK: inside outside outside

(define colour (make-parameter 'red))
(define made (parameterize ((colour 'green)) (make-thread colour)))
(show (thread-join! (thread-start! made)) (thread-join! (spawn (colour 'blue) (colour))) (colour))
; CHECK-NEXT: green blue red

(let* ((inside (make-channel))
       (leave (make-channel))
       (thread (spawn (parameterize ((colour 'theirs))
                        (channel-send! inside #t)
                        (channel-receive! leave)
                        (colour)))))
  (channel-receive! inside)
  (show (colour) (parameterize ((colour 'ours)) (channel-close! leave) (thread-join! thread))))
; CHECK-NEXT: red theirs

(define (capture name)
  (with-output-to-string (lambda () (for-each (lambda (n) (display name) (thread-yield!)) '(1 2 3)))))
(show (map thread-join! (list (spawn (capture 'a)) (spawn (capture 'b))))
      (with-output-to-string (lambda () (thread-join! (spawn (display "inherited"))))))
; CHECK-NEXT: ("aaa" "bbb") "inherited"

;;; Handlers and winds

(define failing
  (with-exception-handler (lambda (object) (note! 'handled))
                          (lambda () (spawn (raise-continuable 1)))))
(show (uncaught-exception? (raised-by (thread-join! failing))))
; CHECK-NEXT: #t
(dynamic-wind (lambda () (note! 'in))
              (lambda () (thread-join! (spawn (call/cc (lambda (leave) (leave 1))))))
              (lambda () (note! 'out)))
(show-notes)
; CHECK-NEXT: (in out)

;;; Continuations

(define (count-by-jumps limit)
  (let* ((count 0)
         (again (call/cc values)))
    (set! count (+ count 1))
    (if (< count limit) (again again) count)))
(show (map thread-join! (list (spawn (count-by-jumps 500)) (spawn (count-by-jumps 700)))))
; CHECK-NEXT: (500 700)

(define (refusal-of continuation)
  (error-object-message (raised-by (continuation 1))))
(show (call/cc (lambda (outer) (thread-join! (spawn (refusal-of outer))))))
; CHECK-NEXT: "cannot jump into or out of a thread or a parallel task"
(define of-ended-thread (thread-join! (spawn (call/cc values))))
(show (equal? (refusal-of of-ended-thread) (thread-join! (spawn (refusal-of of-ended-thread)))))
; CHECK-NEXT: #t

;;; Arguments, values and depth

(define (spread count)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (call-with-values (lambda () (apply values (make-list count 1))) +))))
      ((= round 200) total)))
(define (depth count) (if (= count 0) 0 (+ 1 (depth (- count 1)))))
(show (map thread-join! (list (spawn (spread 300)) (spawn (spread 20)) (spawn (depth 1000000)))))
; CHECK-NEXT: (60000 4000 1000000)
