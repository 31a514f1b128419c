;;; Continuations in deep stacks, whose frames come back a few at a time. If a capture or a jump
;;; copied the whole stack, these would take hours.
; UNSUPPORTED: checking-mode
; RUN: %check-all

(define (make-generator walk)
  (define return #f)
  (define (resume ignored)
    (walk (lambda (item)
            (call/cc (lambda (rest) (set! resume rest) (return item)))))
    (return #f))
  (lambda () (call/cc (lambda (caller) (set! return caller) (resume #f)))))

(define (down-and-up depth)
  (make-generator
   (lambda (yield)
     (let descend ((level 0))
       (when (< level depth)
         (yield level)
         (descend (+ level 1))
         (yield level))))))

;; The two take turns at the same addresses.
(let ((left (down-and-up 200000)) (right (down-and-up 200000)))
  (let loop ((sum 0))
    (let* ((one (left)) (other (right)))
      (if one (loop (+ sum one other)) (print sum)))))
; CHECK: 79999600000

(define latest #f)
(define (checkpoint value)
  (call/cc (lambda (here) (set! latest here) value)))

;; Some of these arguments travel on the stack, and the result in a register for doubles.
(define (many depth a b c d e f g h)
  (if (= depth 0)
      (begin (checkpoint #f) 0.5)
      (let ((below (many (- depth 1) b c d e f g h (+ a 1))))
        (checkpoint #f)
        (+ below (inexact (- (+ a b c d e f g h) depth))))))
(print (many 100000 0 0 0 0 0 0 0 (- (length (command-line)) 1)))
; CHECK-NEXT: -99999.5

;; An escape to a frame that a later capture has saved.
(define (escape-from depth)
  (call/cc (lambda (return)
             (let descend ((level 0))
               (checkpoint #f)
               (+ 1 (if (= level depth) (return 'escaped) (descend (+ level 1))))))))
(print (escape-from 100000))
; CHECK-NEXT: escaped
(print (guard (object (#t object))
         (let descend ((level 0))
           (+ (checkpoint 1) (if (= level 100000) (raise 'raised) (descend (+ level 1)))))))
; CHECK-NEXT: raised

;; Each re-entry returns through all the frames again.
(define entries 0)
(print (let descend ((level 0))
         (if (= level 50000) (checkpoint 0) (+ 1 (descend (+ level 1))))))
(set! entries (+ entries 1))
(when (< entries 3)
  (latest entries))
; CHECK-NEXT: 50000
; CHECK-NEXT: 50001
; CHECK-NEXT: 50002
