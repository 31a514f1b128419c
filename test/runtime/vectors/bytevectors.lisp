; RUN: %check-all
(include "../Inputs/show.scm")

(define bytes (bytevector 0 1 2 255))

(show bytes (bytevector) (make-bytevector 2) (make-bytevector 2 7))
; CHECK: #u8(0 1 2 255) #u8() #u8(0 0) #u8(7 7)
(show (bytevector-copy bytes 3) (bytevector-copy bytes 1 3) (eq? bytes (bytevector-copy bytes)))
; CHECK-NEXT: #u8(255) #u8(1 2) #f
(show (bytevector-append) (bytevector-append #u8(9) #u8() bytes))
; CHECK-NEXT: #u8() #u8(9 0 1 2 255)
(bytevector-copy! bytes 1 bytes 0 3)
(bytevector-copy! bytes 0 #u8(8))
(show bytes)
; CHECK-NEXT: #u8(8 0 1 2)

(show-refusals (bytevector 256) (bytevector -1) (make-bytevector 1 'a) (make-bytevector -1))
; CHECK-NEXT: bytevector bytevector make-bytevector make-bytevector
(show-refusals (bytevector-copy bytes 5) (bytevector-copy! bytes 1 bytes) (bytevector-append '#(1)))
; CHECK-NEXT: bytevector-copy bytevector-copy! bytevector-append
