;;; JavaScript's numbers, for the dialects that have them.

(define (%js-number->text x)
  (cond ((not (%= x x)) "NaN")
        ((%< x 0.0) (string-append "-" (%js-number->text (%negate x))))
        ((%= x +inf.0) "Infinity")
        (else (%magnitude->text x -6 21 "" 1))))

;; Whether the flonum is below 2^53 in magnitude, so that its whole part is a fixnum.
(define-inline (%js-safe? x)
  (%< (%flfabs x) 9007199254740992.0))

;; The whole part of a flonum modulo 2^32, from zero up.
(define-inline (%js-bits x)
  (%bitwise-and (%flonum->integer (cond ((%js-safe? x) x)
                                        ((%< (%flfabs x) +inf.0) (%flfmod x 4294967296.0))
                                        (else 0.0)))
                #xFFFFFFFF))

;; The flonum that 32 bits stand for in two's complement.
(define-inline (%js-from-bits bits)
  (%to-flonum (%fx- (%bitwise-xor bits #x80000000) #x80000000)))

(define-syntax %js-bitwise
  (syntax-rules ()
    ((_ operation left right) (%js-from-bits (operation (%js-bits left) (%js-bits right))))))

;; Passes the longest decimal number at the start of the text, and where it ends, to `receive`.
;; Without one, they are NaN and zero.
(define (%js-scan-decimal text receive)
  (define size (string-length text))
  (define (after-one-of characters position)
    (if (and (< position size) (memv (string-ref text position) characters))
        (+ position 1)
        position))
  (define (after-digits position)
    (if (and (< position size) (char<=? #\0 (string-ref text position) #\9))
        (after-digits (+ position 1))
        position))
  (define (after-exponent position)
    (let* ((sign (after-one-of '(#\e #\E) position))
           (digits (after-one-of '(#\+ #\-) sign))
           (end (after-digits digits)))
      (if (and (> sign position) (> end digits)) end position)))
  (let* ((start (after-one-of '(#\+ #\-) 0))
         (point (after-digits start))
         (fraction (after-one-of '(#\.) point))
         (end (after-digits fraction)))
    (define (signed magnitude)
      (if (string-prefix? "-" text) (%negate magnitude) magnitude))
    (cond ((or (> point start) (> end fraction))
           (let ((end (after-exponent end)))
             (receive (signed (%to-flonum (string->number (substring text start end)))) end)))
          ((string-prefix? "Infinity" (substring text start size))
           (receive (signed +inf.0) (+ start (string-length "Infinity"))))
          (else (receive +nan.0 0)))))

(define-inline (%js-strictly-equal? left right)
  (cond ((and (%flonum? left) (%flonum? right)) (%= left right))
        ((and (string? left) (string? right)) (%string=? left right))
        ((and (real? left) (real? right)) (%= left right))
        (else (eq? left right))))
