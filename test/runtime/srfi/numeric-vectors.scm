; RUN: %check-suite
; RUN: env LISPC_GC_CHECK=1 LISPC_YOUNG_SPACE=1K %lispc test -O0 %s
(import (scheme base) (scheme read) (scheme write) (srfi 4) (srfi 64) (lispc foreign) (lispc io))

(test-begin "numeric vectors")

(define-syntax test-range
  (syntax-rules ()
    ((_ make ref store! lowest highest)
     (let ((numbers (make 2 0)))
       (store! numbers 0 lowest)
       (store! numbers 1 highest)
       (test-equal (list lowest highest) (list (ref numbers 0) (ref numbers 1)))
       (test-error (store! numbers 0 (- lowest 1)))
       (test-error (store! numbers 0 (+ highest 1)))
       (test-error (store! numbers 0 1.0))
       (test-error (ref numbers 2))))))

(test-range make-u8vector u8vector-ref u8vector-set! 0 255)
(test-range make-s8vector s8vector-ref s8vector-set! -128 127)
(test-range make-u16vector u16vector-ref u16vector-set! 0 65535)
(test-range make-s16vector s16vector-ref s16vector-set! -32768 32767)
(test-range make-u32vector u32vector-ref u32vector-set! 0 #xffffffff)
(test-range make-s32vector s32vector-ref s32vector-set! #x-80000000 #x7fffffff)
(test-range make-u64vector u64vector-ref u64vector-set! 0 (- (expt 2 64) 1))
(test-range make-s64vector s64vector-ref s64vector-set! (- (expt 2 63)) (- (expt 2 63) 1))

(test-group "floats"
  (test-equal '(0.1 1e300 -0.0) (f64vector->list (f64vector 0.1 1e300 -0.0)))
  (test-equal '(0.5 16777216.0) (f32vector->list (list->f32vector '(0.5 16777217.0))))
  (test-error (f64vector 'one)))

(test-group "kinds"
  (test-equal '(#t #f #f #f) (map s16vector? (list (s16vector) (u16vector) (bytevector) #())))
  (test-assert (bytevector? (u8vector 1)))
  (test-equal 3 (s32vector-length (make-s32vector 3)))
  (test-error (f64vector-ref (s64vector 1) 0))
  (test-error (bytevector-u8-ref (s8vector 1) 0))
  (test-error (make-f64vector -1))
  (test-equal #s16(1 -2) (s16vector 1 -2))
  (test-assert (not (equal? #s16(1) #u16(1)))))

(test-group "text"
  (define text "(#f64(1.5 +inf.0) #s8(-1) #u64(18446744073709551615) #f #f32())")
  (test-equal text (call-with-output-string
                    (lambda (port) (write (read (open-input-string text)) port))))
  (test-error read-error? (read (open-input-string "#u16(-1)"))))

(define-foreign split-number "modf" (double f64vector) double)
(test-group "C"
  (define whole (make-f64vector 1 0.0))
  (test-equal 0.25 (split-number 3.25 whole))
  (test-equal #f64(3.0) whole)
  (test-error (split-number 3.25 (make-f32vector 2))))

(test-end)
