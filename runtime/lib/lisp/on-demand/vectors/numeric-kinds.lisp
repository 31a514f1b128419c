;;; The ten kinds of numeric vector.

;;> (s8vector? object) Whether the object is a vector of signed integers of 8 bits.
;;> (make-s8vector size [number]) A new vector, filled with the number or with zero.
;;> (s8vector number ...) A vector of the numbers.
;;> (s8vector-length s8vector) The number of elements.
;;> (s8vector-ref s8vector index) The element at the index.
;;> (s8vector-set! s8vector index number) Changes the element at the index.
;;> (s8vector->list s8vector) A list of the elements.
;;> (list->s8vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\b 1 "a vector of s8")
  (%c-integer -128 127 "an exact integer from -128 to 127")
  (s8vector? make-s8vector s8vector s8vector-length s8vector-ref s8vector-set!
   s8vector->list list->s8vector))

;;> (s16vector? object) Whether the object is a vector of signed integers of 16 bits.
;;> (make-s16vector size [number]) A new vector, filled with the number or with zero.
;;> (s16vector number ...) A vector of the numbers.
;;> (s16vector-length s16vector) The number of elements.
;;> (s16vector-ref s16vector index) The element at the index.
;;> (s16vector-set! s16vector index number) Changes the element at the index.
;;> (s16vector->list s16vector) A list of the elements.
;;> (list->s16vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\h 2 "a vector of s16")
  (%c-integer -32768 32767 "an exact integer from -32768 to 32767")
  (s16vector? make-s16vector s16vector s16vector-length s16vector-ref s16vector-set!
   s16vector->list list->s16vector))

;;> (u16vector? object) Whether the object is a vector of unsigned integers of 16 bits.
;;> (make-u16vector size [number]) A new vector, filled with the number or with zero.
;;> (u16vector number ...) A vector of the numbers.
;;> (u16vector-length u16vector) The number of elements.
;;> (u16vector-ref u16vector index) The element at the index.
;;> (u16vector-set! u16vector index number) Changes the element at the index.
;;> (u16vector->list u16vector) A list of the elements.
;;> (list->u16vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\H 2 "a vector of u16")
  (%c-integer 0 65535 "an exact integer from 0 to 65535")
  (u16vector? make-u16vector u16vector u16vector-length u16vector-ref u16vector-set!
   u16vector->list list->u16vector))

;;> (s32vector? object) Whether the object is a vector of signed integers of 32 bits.
;;> (make-s32vector size [number]) A new vector, filled with the number or with zero.
;;> (s32vector number ...) A vector of the numbers.
;;> (s32vector-length s32vector) The number of elements.
;;> (s32vector-ref s32vector index) The element at the index.
;;> (s32vector-set! s32vector index number) Changes the element at the index.
;;> (s32vector->list s32vector) A list of the elements.
;;> (list->s32vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\i 4 "a vector of s32")
  (%c-integer -2147483648 2147483647 "an exact integer from -2147483648 to 2147483647")
  (s32vector? make-s32vector s32vector s32vector-length s32vector-ref s32vector-set!
   s32vector->list list->s32vector))

;;> (u32vector? object) Whether the object is a vector of unsigned integers of 32 bits.
;;> (make-u32vector size [number]) A new vector, filled with the number or with zero.
;;> (u32vector number ...) A vector of the numbers.
;;> (u32vector-length u32vector) The number of elements.
;;> (u32vector-ref u32vector index) The element at the index.
;;> (u32vector-set! u32vector index number) Changes the element at the index.
;;> (u32vector->list u32vector) A list of the elements.
;;> (list->u32vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\I 4 "a vector of u32")
  (%c-integer 0 4294967295 "an exact integer from 0 to 4294967295")
  (u32vector? make-u32vector u32vector u32vector-length u32vector-ref u32vector-set!
   u32vector->list list->u32vector))

;;> (s64vector? object) Whether the object is a vector of signed integers of 64 bits.
;;> (make-s64vector size [number]) A new vector, filled with the number or with zero.
;;> (s64vector number ...) A vector of the numbers.
;;> (s64vector-length s64vector) The number of elements.
;;> (s64vector-ref s64vector index) The element at the index.
;;> (s64vector-set! s64vector index number) Changes the element at the index.
;;> (s64vector->list s64vector) A list of the elements.
;;> (list->s64vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\q 8 "a vector of s64")
  (%c-wide-integer -9223372036854775808 9223372036854775807
                   "an exact integer from -2^63 to 2^63 - 1")
  (s64vector? make-s64vector s64vector s64vector-length s64vector-ref s64vector-set!
   s64vector->list list->s64vector))

;;> (u64vector? object) Whether the object is a vector of unsigned integers of 64 bits.
;;> (make-u64vector size [number]) A new vector, filled with the number or with zero.
;;> (u64vector number ...) A vector of the numbers.
;;> (u64vector-length u64vector) The number of elements.
;;> (u64vector-ref u64vector index) The element at the index.
;;> (u64vector-set! u64vector index number) Changes the element at the index.
;;> (u64vector->list u64vector) A list of the elements.
;;> (list->u64vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\Q 8 "a vector of u64")
  (%c-wide-integer 0 18446744073709551615
                   "an exact integer from 0 to 2^64 - 1")
  (u64vector? make-u64vector u64vector u64vector-length u64vector-ref u64vector-set!
   u64vector->list list->u64vector))

;;> (f32vector? object) Whether the object is a vector of floats of 32 bits.
;;> (make-f32vector size [number]) A new vector, filled with the number or with zero.
;;> (f32vector number ...) A vector of the numbers.
;;> (f32vector-length f32vector) The number of elements.
;;> (f32vector-ref f32vector index) The element at the index.
;;> (f32vector-set! f32vector index number) Changes the element at the index.
;;> (f32vector->list f32vector) A list of the elements.
;;> (list->f32vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\f 4 "a vector of f32")
  (%c-real)
  (f32vector? make-f32vector f32vector f32vector-length f32vector-ref f32vector-set!
   f32vector->list list->f32vector))

;;> (f64vector? object) Whether the object is a vector of floats of 64 bits.
;;> (make-f64vector size [number]) A new vector, filled with the number or with zero.
;;> (f64vector number ...) A vector of the numbers.
;;> (f64vector-length f64vector) The number of elements.
;;> (f64vector-ref f64vector index) The element at the index.
;;> (f64vector-set! f64vector index number) Changes the element at the index.
;;> (f64vector->list f64vector) A list of the elements.
;;> (list->f64vector numbers) A vector of the numbers in the list.
(%define-numeric-vectors (#\d 8 "a vector of f64")
  (%c-real)
  (f64vector? make-f64vector f64vector f64vector-length f64vector-ref f64vector-set!
   f64vector->list list->f64vector))

;;; A vector of unsigned bytes is a bytevector.

(define-syntax %checked-byte
  (syntax-rules ()
    ((_ value) (%c-integer (%who) value 0 255 "an exact integer from 0 to 255"))))

(define-syntax %bytes-of-list
  (syntax-rules ()
    ((_ numbers) (%list->bytevector (%map (number numbers) (%checked-byte number))))))

;;> Whether the object is a bytevector.
(define-inline (u8vector? object) (bytevector? object))
;;> A bytevector of the numbers.
(define (u8vector . number) (%bytes-of-list number))
;;> A bytevector of the numbers in the list.
(define (list->u8vector numbers) (%bytes-of-list numbers))
;;> The number of elements.
(define-inline (u8vector-length u8vector) (bytevector-length u8vector))

;;> (make-u8vector size [number]) A new bytevector, filled with the number or with zero.
(define make-u8vector
  (%lambda/default (size (fill 0))
    (%make-bytevector size (%checked-byte fill))))

;;> The element at the index.
(define-inline (u8vector-ref u8vector index)
  (bytevector-u8-ref u8vector (%checked-index u8vector 1 index)))

;;> Changes the element at the index.
(define-inline (u8vector-set! u8vector index number)
  (bytevector-u8-set! u8vector (%checked-index u8vector 1 index) (%checked-byte number)))

;;> A list of the elements.
(define (u8vector->list u8vector)
  (let ((count (bytevector-length u8vector)))
    (%tabulate (index count) (bytevector-u8-ref u8vector index))))
