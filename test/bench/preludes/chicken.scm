;;; The names of R7RS that the benchmarks use and CHICKEN has only in an egg.

(import (chicken base) (chicken bitwise) (chicken condition) (chicken process-context) (srfi 4))

(define (command-line) (cons (program-name) (command-line-arguments)))
(define (exact x) (inexact->exact x))
(define (inexact x) (exact->inexact x))
(define (square x) (* x x))
(define (make-bytevector size fill) (make-u8vector size fill))
(define (bytevector-u8-ref bytes index) (u8vector-ref bytes index))
(define (bytevector-u8-set! bytes index byte) (u8vector-set! bytes index byte))
(define (raise object) (abort object))

(define-syntax guard
  (syntax-rules ()
    ((_ (variable clause ...) body ...)
     (handle-exceptions variable (cond clause ... (else (abort variable))) body ...))))
