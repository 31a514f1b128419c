;;; Pointers, and the checks and conversions that calls between Lisp and C expand to. The null
;;; pointer is #f. runtime/foreign/Signature.h describes values as the primitives take them.

;;> (pointer? object) Whether the object is a pointer. The null pointer is `#f`.
(define-record-type %pointer
  (%make-pointer address)
  pointer?
  (address %pointer-address))

(define-inline (%address->pointer address)
  (if (eq? address 0) #f (%make-pointer address)))

;;> The pointer to that address, or `#f` for zero.
(define (address->pointer address)
  (%address->pointer
   (%c-integer (%who) address 0 #xFFFFFFFFFFFFFFFF "an integer from 0 to 2^64 - 1")))

;;> The address as an integer.
(define (pointer->address pointer)
  (%c-address (%who) pointer))

;;> A copy of the C string at the pointer.
(define (pointer->string pointer)
  (%expect (pointer? pointer) "a pointer" pointer)
  (%address->string (%pointer-address pointer)))

;;> A copy of that many bytes at the pointer.
(define (pointer->bytevector pointer count)
  (%expect (pointer? pointer) "a pointer" pointer)
  (%expect-index count)
  (%address->bytevector (%pointer-address pointer) count))

;; A program that reaches this gets safe points: see frontend/foreign/SafePoints.h.
(define (%signal-handler-pointer address)
  (%make-pointer address))

;;> Frees what `foreign-callback` has made.
(define (free-foreign-callback! pointer)
  (%expect (and (pointer? pointer) (%free-callback! (%pointer-address pointer)))
           "a callback that has not been freed"
           pointer))

;;; From Lisp to C

(define-inline (%c-integer who value lowest highest expectation)
  (if (and (exact-integer? value) (%<= lowest value) (%<= value highest))
      value
      (%raise-wrong-type who expectation value)))

;; For the 64-bit types. Their bounds are no fixnums, and to compare with those takes a call.
(define-inline (%c-wide-integer who value lowest highest expectation)
  (if (if (eq? lowest 0) (%index? value) (%fixnum? value))
      value
      (%c-integer who value lowest highest expectation)))

(define-inline (%c-real who value)
  (if (real? value) (%to-flonum value) (%raise-wrong-type who "a real number" value)))

(define-inline (%c-boolean who value)
  (cond ((eq? value #t) 1)
        ((eq? value #f) 0)
        (else (%raise-wrong-type who "a boolean" value))))

(define-inline (%c-string who value)
  (if (string? value) (%string->c who value) (%raise-wrong-type who "a string" value)))

(define-inline (%c-bytevector who value)
  (if (bytevector? value) value (%raise-wrong-type who "a bytevector" value)))

(define-inline (%numeric-vector-of? object letter)
  (and (%numeric-vector? object) (eq? (%numeric-vector-type object) letter)))

(define-inline (%c-numbers who value letter expectation)
  (if (%numeric-vector-of? value letter)
      (%numeric-vector-bytes value)
      (%raise-wrong-type who expectation value)))

(define-inline (%c-address who value)
  (cond ((pointer? value) (%pointer-address value))
        ((not value) 0)
        (else (%raise-wrong-type who "a pointer or #f" value))))

(define-inline (%c-place who value)
  (cond ((bytevector? value) value)
        ((%numeric-vector? value) (%numeric-vector-bytes value))
        ((pointer? value) (%pointer-address value))
        (else (%raise-wrong-type who "a pointer or a bytevector" value))))

(define-inline (%c-offset who value)
  (if (%fixnum? value) value (%raise-wrong-type who "an integer as the offset" value)))

(define-inline (%c-procedure who value)
  (if (procedure? value) value (%raise-wrong-type who "a procedure" value)))

;;; From C to Lisp

(define-inline (%c->boolean integer)
  (not (eq? integer 0)))

(define-inline (%c->string address)
  (if (eq? address 0) #f (%address->string address)))

;; What runs when an error or `exit` has ended Lisp code that C called.
(define (%leave-winds!)
  (%rewind! '()))
