;;; C#'s number types. A long is an exact integer and a double is a flonum, so code that uses only
;;; those two runs like code of the default language. Each other type is a record.

(define-record-type %typed
  (%make-typed type value)
  %typed?
  (type %typed-type)
  (value %typed-value))

;; #f for what is no number.
(define (%type-of value)
  (cond ((exact-integer? value) 'long)
        ((real? value) 'double)
        ((%typed? value) (%typed-type value))
        (else #f)))

;; The integer or flonum that a number of any type stands for.
(define-inline (%real who value)
  (if (real? value) value (%other-real who value)))

(define (%other-real who value)
  (if (%typed? value) (%typed-value value) (%raise-wrong-type who "a number" value)))

(define-inline (%double who value)
  (%to-flonum (%real who value)))

(define-inline (%integer who value)
  (if (exact-integer? value) value (%other-integer who value)))

(define (%other-integer who value)
  (let ((number (%real who value)))
    (if (exact-integer? number) number (%raise-wrong-type who "an integer" value))))

(define (%unsigned integer bits)
  (%bitwise-and integer (- (arithmetic-shift 1 bits) 1)))

(define (%signed integer bits)
  (let ((half (arithmetic-shift 1 (- bits 1))))
    (- (%unsigned (+ integer half) bits) half)))

;; An infinity or a NaN has no integer part, and gives zero.
(define (%whole-part number)
  (cond ((exact-integer? number) number)
        ((finite? number) (%flonum->integer (%to-flonum number)))
        (else 0)))

(define (%convert type number)
  (define (unsigned bits) (%make-typed type (%unsigned (%whole-part number) bits)))
  (define (signed bits) (%make-typed type (%signed (%whole-part number) bits)))
  (case type
    ((long) (%signed (%whole-part number) 64))
    ((double) (%to-flonum number))
    ((float) (%make-typed type (%flfround (%to-flonum number))))
    ((byte) (unsigned 8))
    ((sbyte) (signed 8))
    ((char ushort) (unsigned 16))
    ((short) (signed 16))
    ((int) (signed 32))
    ((uint) (unsigned 32))
    (else (unsigned 64))))

;; The type in which two numbers compute. Unsigned types give way to signed ones.
(define (%common-type left right)
  (let ((types (list (%type-of left) (%type-of right))))
    (cond ((memq 'double types) 'double)
          ((memq 'float types) 'float)
          ((or (memq 'long types) (memq 'ulong types)) 'long)
          (else 'int))))

(define-syntax %define-number-type
  (syntax-rules ()
    ((_ type predicate conversion)
     (begin (define-lenient (predicate value) (eq? (%type-of value) 'type))
            (define-lenient (conversion value) (%convert 'type (%real (%who) value)))))))

;;> (byte? value) Whether the value is a number of the type `byte`.
;;> (byte: number) The whole part as a `byte`, wrapped to 8 bits without a sign.
(%define-number-type byte byte? byte:)
;;> (ubyte? value) The same as `byte?`.
;;> (ubyte: number) The same as `byte:`.
(%define-number-type byte ubyte? ubyte:)
;;> (sbyte? value) Whether the value is a number of the type `sbyte`.
;;> (sbyte: number) The whole part as an `sbyte`, wrapped to 8 bits with a sign.
(%define-number-type sbyte sbyte? sbyte:)
;;> (char? value) Whether the value is a number of the type `char`.
;;> (char: number) The whole part as a `char`, wrapped to 16 bits without a sign. It prints as the
;;>   character of that code.
(%define-number-type char b:char? char:)
;;> (short? value) Whether the value is a number of the type `short`.
;;> (short: number) The whole part as a `short`, wrapped to 16 bits with a sign.
(%define-number-type short short? short:)
;;> (ushort? value) Whether the value is a number of the type `ushort`.
;;> (ushort: number) The whole part as a `ushort`, wrapped to 16 bits without a sign.
(%define-number-type ushort ushort? ushort:)
;;> (int? value) Whether the value is a number of the type `int`. An integer literal is a `long`.
;;> (int: number) The whole part as an `int`, wrapped to 32 bits with a sign.
(%define-number-type int int? int:)
;;> (uint? value) Whether the value is a number of the type `uint`.
;;> (uint: number) The whole part as a `uint`, wrapped to 32 bits without a sign.
(%define-number-type uint uint? uint:)
;;> (ulong? value) Whether the value is a number of the type `ulong`.
;;> (ulong: number) The whole part as a `ulong`, wrapped to 64 bits without a sign.
(%define-number-type ulong ulong? ulong:)
;;> (float? value) Whether the value is a number of the type `float`. A literal such as `2.5` is a
;;>   `double`.
;;> (float: number) The nearest `float`, which has single precision.
(%define-number-type float float? float:)

;;> (long? value) Whether the value is a number of the type `long`, as an integer literal is.
(define-lenient (long? value) (exact-integer? value))
;;> (long: number) The whole part as a `long`, wrapped to 64 bits with a sign.
(define-lenient (long: value) (%wrap-long (%whole-part (%real (%who) value))))

;;> (double? value) Whether the value is a number of the type `double`, as a literal such as `2.5`
;;>   is.
(define-lenient (double? value) (%flonum? value))
;;> (double: number) The nearest `double`.
(define-lenient (double: value) (%double (%who) value))

;; A fixnum needs no wrapping, since it is narrower than a long.
(define-inline (%wrap-long integer)
  (if (%fixnum? integer) integer (%wrap-large integer)))

(define (%wrap-large integer)
  (%subtract (%bitwise-and (%add integer #x8000000000000000) #xFFFFFFFFFFFFFFFF)
             #x8000000000000000))

;; A C host sees only the number.
(define (%to-host value)
  (if (%typed? value) (%typed-value value) value))
