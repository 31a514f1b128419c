;;; Bytevectors.

;;> (make-bytevector size [byte]) A new bytevector, filled with the byte or with zero.
(define make-bytevector
  (%lambda/default (size (fill 0))
    (%make-bytevector size fill)))

;;> (bytevector-copy bytevector [start [end]]) A copy of that part.
(define bytevector-copy
  (%lambda/range (source (start end (bytevector-length source)))
    (%subbytevector source start end)))

;;> (bytevector-copy! target at bytevector [start [end]]) Copies that part into the target.
(define bytevector-copy!
  (%lambda/range (target at source (start end (bytevector-length source)))
    (%expect-room at (%fx- end start) (bytevector-length target))
    (%bytevector-copy! target at source start end)))
