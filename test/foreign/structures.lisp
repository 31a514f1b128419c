; RUN: %cc -O2 -fPIC -c %S/Inputs/structures.c -o %t.o && %cc -shared %t.o -o %t.so
; RUN: %interpret %t.so %s | FileCheck --match-full-lines %s
; RUN: %lispc -O0 %s %t.o -o %t && env LISPC_GC_STRESS=1 %t | FileCheck --match-full-lines %s
; RUN: env LISPC_SHRINK_LIMITS=1 %lispc %s %t.o -o %t && %t | FileCheck --match-full-lines %s
; RUN: %lispc --dynamic %s %t.so -o %t && %t | FileCheck --match-full-lines %s
(include "../runtime/Inputs/failures.scm")

(define-foreign-struct point (x int) (y double))
(define-foreign-struct colour (parts (array float 3)))
(define-foreign-struct shape
  (open? bool)
  (name (text 6))
  (corners (array point 2))
  (colour colour)
  (note string)
  (next (pointer shape)))

(define-foreign shape-size () size)
(define-foreign note-offset () size)
(define-foreign add-points (point point) point)
(define-foreign reverse-colour (colour) colour)
(define-foreign mirror (shape) shape)
(define-foreign move-point ((pointer point) int) void)
(define-foreign ring () (pointer shape))
(define-foreign twice ((callback (point) point) point) point)

(define (show . items)
  (write items)
  (newline))

(define (coordinates point)
  (list (point-x point) (point-y point)))

(show (= (foreign-size shape) (shape-size)) (= (foreign-offset shape note) (note-offset)))
; CHECK: (#t #t)

;;; By value, in registers of both kinds and in memory

(show (coordinates (add-points (make-point 1 0.5) (make-point 2 1/4))) (coordinates (make-point)))
; CHECK-NEXT: ((3 0.75) (0 0.0))
(show (map (cut colour-parts (reverse-colour (make-colour #(1 2 3))) <>) '(0 1 2)))
; CHECK-NEXT: ((3.0 2.0 1.0))
(define line (make-shape #t "é" (list (make-point 1 2) (make-point 3 4)) (make-colour) #f #f))
(let ((image (mirror line)))
  (show (shape-open? image) (shape-name image) (coordinates (shape-corners image 0))
        (shape-note image) (shape-note line) (shape? image) (point? image)))
; CHECK-NEXT: (#t "é" (-1 2.0) "mirrored" #f #t #f)
(show (coordinates (twice (lambda (point) (add-points point (shape-corners line 1))) (make-point))))
; CHECK-NEXT: ((6 8.0))
(define-foreign weigh (long long long long long double point int) double)
(show (weigh 1 1 1 1 1 100 (make-point 3 4) 20))
; CHECK-NEXT: (725.0)

;;; A structure inside another shares its bytes, and a pointer serves as one

(move-point (shape-corners line 1) 10)
(set-point-y! (shape-corners line 1) 5)
(set-shape-corners! line 0 (shape-corners line 1))
(show (coordinates (shape-corners line 0)))
; CHECK-NEXT: ((13 5.0))
(set-shape-open?! (ring) #t)
(let ((copy (foreign-ref shape (shape-next (ring)) 0)))
  (set-shape-name! (ring) "disc")
  (show (shape-open? copy)
        (shape-name copy) (shape-name (ring)) (point-y (shape-corners (ring) 1))))
; CHECK-NEXT: (#t "square" "disc" 2.0)

;;; Checks

(for-each print (list (failure (add-points (make-point) (make-colour)))
                      (failure (make-point 1.5 0))
                      (failure (shape-corners line 2))
                      (failure (set-shape-name! line "square"))
                      (failure (make-colour '(1 2 3 4)))
                      (failure (foreign-set! point (make-bytevector 15) 0 (make-point)))))
; CHECK-NEXT: expected a structure of type point, got one of type colour
; CHECK-NEXT: expected an exact integer from -2147483648 to 2147483647, got 1.5
; CHECK-NEXT: expected an index below 2, got 2
; CHECK-NEXT: expected a string of fewer than 6 bytes, got "square"
; CHECK-NEXT: expected a list of at most 3 elements, got (1 2 3 4)
; CHECK-NEXT: index out of range for a bytevector of length 15: 0

;;; errno

(define-foreign chdir (string) (with-errno int))
(define-foreign fail-with (int) (with-errno point))
(define (report result number)
  (show result (errno-name number) (errno-message number)))

(call-with-values (cut chdir "/no/such/folder") report)
; CHECK-NEXT: (-1 ENOENT "No such file or directory")
(call-with-values (cut chdir ".") report)
; CHECK-NEXT: (0 #f "Success")
(let-values (((point number) (fail-with 13)))
  (show (point-x point)
        (cause (raise-errno 'open number)) (failure (raise-errno 'open number "f"))))
; CHECK-NEXT: (-1 EACCES "Permission denied: \"f\"")
