;;; Fixnums: the integers that fit in a word. A result that does not fit is an error.

(%define-expectation %expect-fixnum %fixnum? "a fixnum")

(define-syntax %fitting
  (syntax-rules ()
    ((_ expression)
     (let ((result expression))
       (if (%fixnum? result) result (%fail "the result is no fixnum:" result))))))

(define-syntax %define-fx
  (syntax-rules ()
    ((_ . parts) (%define-typed %expect-fixnum . parts))))

;;> The number of bits in a fixnum.
(define fx-width 61)
;;> The greatest fixnum.
(define fx-greatest #xFFFFFFFFFFFFFFF)
;;> The least fixnum.
(define fx-least #x-1000000000000000)
;;> Whether the object is a fixnum.
(define (fixnum? object) (%fixnum? object))

;;; Comparisons

;;> (fx=? i i ...) Whether all are equal.
(define fx=? (%lambda/typed-comparison %expect-fixnum %=))
;;> (fx<? i i ...) Whether each is less than the next.
(define fx<? (%lambda/typed-comparison %expect-fixnum %<))
;;> (fx>? i i ...) Whether each is greater than the next.
(define fx>? (%lambda/typed-comparison %expect-fixnum %>))
;;> (fx<=? i i ...) Whether none is greater than the next.
(define fx<=? (%lambda/typed-comparison %expect-fixnum %<=))
;;> (fx>=? i i ...) Whether none is less than the next.
(define fx>=? (%lambda/typed-comparison %expect-fixnum %>=))
;;> Whether it is zero.
(%define-fx (fxzero? i) (zero? i))
;;> Whether it is above zero.
(%define-fx (fxpositive? i) (positive? i))
;;> Whether it is below zero.
(%define-fx (fxnegative? i) (negative? i))
;;> Whether it is odd.
(%define-fx (fxodd? i) (odd? i))
;;> Whether it is even.
(%define-fx (fxeven? i) (even? i))
;;> (fxmax i i ...) The greatest of them.
(define fxmax (%lambda/typed-fold %expect-fixnum max))
;;> (fxmin i i ...) The least of them.
(define fxmin (%lambda/typed-fold %expect-fixnum min))

;;; Arithmetic

;;> The sum.
(%define-fx (fx+ i j) (%fitting (+ i j)))
;;> The difference.
(%define-fx (fx- i j) (%fitting (- i j)))
;;> The product.
(%define-fx (fx* i j) (%fitting (* i j)))
;;> The negation.
(%define-fx (fxneg i) (%fitting (- i)))
;;> The magnitude.
(%define-fx (fxabs i) (%fitting (abs i)))
;;> The square.
(%define-fx (fxsquare i) (%fitting (* i i)))
(define-syntax %nonzero
  (syntax-rules ()
    ((_ divisor) (if (eq? divisor 0) (%raise-error (%who) "division by zero" '()) divisor))))

;;> The quotient, rounded towards zero.
(%define-fx (fxquotient i j) (%fitting (quotient i (%nonzero j))))
;;> The remainder that goes with `fxquotient`.
(%define-fx (fxremainder i j) (remainder i (%nonzero j)))

;;> Two values: the square root, rounded down, and what is left over.
(%define-fx (fxsqrt i)
  (%expect-index i)
  (exact-integer-sqrt i))

(define (%with-carry integer)
  (receive (carry low) (balanced/ integer (expt 2 fx-width))
    (values low carry)))

;;> Two values: the low part of i + j + k, and the carry.
(%define-fx (fx+/carry i j k) (%with-carry (+ i j k)))
;;> Two values: the low part of i − j − k, and the carry.
(%define-fx (fx-/carry i j k) (%with-carry (- i j k)))
;;> Two values: the low part of i × j + k, and the carry.
(%define-fx (fx*/carry i j k) (%with-carry (+ (* i j) k)))

;;; Bits

(define-inline (%bit-index? index)
  (and (%index? index) (%< index fx-width)))

(%define-expectation %expect-bit-index %bit-index? "a non-negative integer below fx-width")

(define-syntax %expect-field
  (syntax-rules ()
    ((_ start end) (%expect-range start end fx-width))))

;;> Each bit flipped.
(%define-fx (fxnot i) (bitwise-not i))
;;> (fxand i ...) The bits that all have.
(define fxand (%lambda/typed-fold %expect-fixnum %bitwise-and (() -1)))
;;> (fxior i ...) The bits that any has.
(define fxior (%lambda/typed-fold %expect-fixnum %bitwise-or (() 0)))
;;> (fxxor i ...) The bits that an odd number have.
(define fxxor (%lambda/typed-fold %expect-fixnum %bitwise-xor (() 0)))
;;> The bits of i where the mask has ones, and of j elsewhere.
(%define-fx (fxif mask i j) (%bitwise-if mask i j))
;;> The number of bits that differ from the sign.
(%define-fx (fxbit-count i) (bit-count i))
;;> The number of bits without the sign.
(%define-fx (fxlength i) (integer-length i))
;;> The index of the lowest one, or -1.
(%define-fx (fxfirst-set-bit i) (first-set-bit i))

;;> Shifts left, or for a negative count right.
(%define-fx (fxarithmetic-shift i count)
  (%expect (%bit-index? (abs count)) "a count of less than fx-width" count)
  (%fitting (arithmetic-shift i count)))

;;> Shifts left.
(%define-fx (fxarithmetic-shift-left i count)
  (%expect-bit-index count)
  (%fitting (arithmetic-shift i count)))

;;> Shifts right.
(%define-fx (fxarithmetic-shift-right i count)
  (%expect-bit-index count)
  (arithmetic-shift i (- count)))

;;> Whether that bit is one.
(%define-fx (fxbit-set? index i)
  (bit-set? index i))

;;> With that bit set or cleared.
(define (fxcopy-bit index i boolean)
  (%expect-bit-index index)
  (%expect-fixnum i)
  (%expect (boolean? boolean) "a boolean" boolean)
  (%low-part (copy-bit index i boolean)))

;;> Those bits, shifted down.
(%define-fx (fxbit-field i start end)
  (%expect-field start end)
  (%fitting (bit-field i start end)))

;;> With those bits rotated.
(%define-fx (fxbit-field-rotate i count start end)
  (%expect-field start end)
  (%low-part (bit-field-rotate i count start end)))

;;> With those bits reversed.
(%define-fx (fxbit-field-reverse i start end)
  (%expect-field start end)
  (%low-part (bit-field-reverse i start end)))

;; The top bit of a fixnum is its sign.
(define (%low-part integer)
  (balanced-remainder integer (expt 2 fx-width)))
