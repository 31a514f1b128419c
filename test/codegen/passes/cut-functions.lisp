;;; A long function is cut into parts, and a hot loop is cut out of the code around it.
; RUN: %check-all
; RUN: %ir-after cut-functions %s | tr -s ' \n' ' ' > %t.cut
; RUN: FileCheck --check-prefix=IR %s < %t.cut
(include "../Inputs/unknown.scm")
(include "../Inputs/ballast.scm")

;; An assigned variable takes its changes across each cut.
(define (count-up start)
  (doubled (2 4 8 16 32 64 128 256 512 1024) (set! start (+ start 1)))
  start)
(print ((unknown count-up) 5) " " ((unknown count-up) 0.5))
; CHECK: 1029 1024.5
; IR-DAG: (function (count-up.entry.{{[0-9]+}} {{[^()]*}}) (heat warm)

;; The loop keeps its heat, measures its vector for itself, and hands the sum back.
(define (sum-amid-ballast numbers)
  (let ((sum 0)
        (last (- (vector-length numbers) 1)))
    (ballast)
    (do ((index 0 (+ index 1)))
        ((> index last))
      (set! sum (+ sum (vector-ref numbers index))))
    (ballast)
    sum))
(print ((unknown sum-amid-ballast) #(1 2 3)) " " ((unknown sum-amid-ballast) #()))
; CHECK-NEXT: 6 0
; IR-DAG: (bind (last{{[^()]*}}) (%add (vector-length numbers{{[.0-9]*}}) -1))
; IR-DAG: (%set-box! changed

;; A part reads what its procedure has captured.
(define (make-long-adder step)
  (lambda (total)
    (doubled (2 4 8 16 32 64 128 256 512 1024) (set! total (+ total step)))
    total))
(print (((unknown make-long-adder) 2) 1))
; CHECK-NEXT: 2049

;; An escape leaves all the parts at once.
(define (leave-early limit)
  (call/cc
    (lambda (return)
      (doubled (2 4 8 16 32 64 128 256 512)
               (begin (set! limit (- limit 1)) (when (= limit 0) (return 'early))))
      'late)))
(print ((unknown leave-early) 400) " " ((unknown leave-early) 600))
; CHECK-NEXT: early late
