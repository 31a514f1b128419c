;;; A variable that is bound once in a run lives in static storage.
; RUN: %ir-after allocate-globals %s | FileCheck %s
; RUN: %run %s | FileCheck --match-full-lines --check-prefix=OUTPUT %s
(include "../Inputs/unknown.scm")

(define once (unknown 1))
; CHECK: (define once

(define (reader) once)

;; Each turn of the loop has its own.
(define readers
  (do ((turn 0 (+ turn 1))
       (readers '() (let ((each-turn (unknown turn)))
                      (cons (lambda () each-turn) readers))))
      ((= turn 2) readers)))
; CHECK: (bind each-turn

(print (map (lambda (read) (read)) (cons (unknown reader) readers)))
; OUTPUT: (1 1 0)
