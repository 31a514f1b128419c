;;; define-record-type.
; RUN: %check-all

(define-record-type point (make-point y x) point? (x point-x set-point-x!) (y point-y))
(define-record-type size (make-size x y) size? (x size-x) (y size-y))
(define p (make-point 2 1))
(set-point-x! p (* 10 (point-x p)))
(print (list (point-x p) (point-y p) (point? p) (size? p) (point? 5) (vector? p)))
; CHECK: (10 2 #t #f #f #f)
(print (map size-y (list (make-size 1 2) (make-size 3 4))))
; CHECK-NEXT: (2 4)

(print (guard (problem (#t (list (error-object-tag problem) (error-object-message problem))))
         (size-x p)))
; CHECK-NEXT: (size-x expected a record of type size, got)

;; A local definition makes a new type each time that it runs.
(define (new-type)
  (define-record-type token (make-token) token?)
  (cons (make-token) token?))
(let ((first (new-type)) (second (new-type)))
  (print ((cdr first) (car first)) ((cdr first) (car second))))
; CHECK-NEXT: #t#f
