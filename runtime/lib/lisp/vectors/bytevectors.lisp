;;; Bytevectors.

(define make-bytevector
  (%lambda/default (size (fill 0))
    (%make-bytevector size fill)))

(define bytevector-copy
  (%lambda/range (source (start end (bytevector-length source)))
    (%subbytevector source start end)))

(define bytevector-copy!
  (%lambda/range (target at source (start end (bytevector-length source)))
    (%expect-room at (%fx- end start) (bytevector-length target))
    (%bytevector-copy! target at source start end)))
