;;; Output shows before the program waits for input, and a failed write is an error.
; RUN: %lispc %s -o %t
; RUN: printf 'a\r\nb\nc' | %t 2>&1 | FileCheck %s --match-full-lines
; RUN: bash -c 'echo a | %t 2>&1 > /dev/full; echo status $?' | FileCheck %s --check-prefix=FULL

(print "prompt")
(define first-line (read-line))
(write-string "unbuffered\n" (current-error-port))
(print (list first-line (read-line) (read-u8) (read-char)))
; CHECK: prompt
; CHECK-NEXT: unbuffered
; CHECK-NEXT: (a b 99 #<eof>)

; FULL: No space left on device: "standard output"
; FULL: status 70
