;;; Vectors of raw numbers. Each wraps a bytevector, whose elements compiled code reads in line.

;; `letter` is that of the element type in runtime/numbers/CValues.h, and `size` its count of bytes.
;; (checked who value operand ...) gives an element in the form that is stored, or refuses it.
(define-syntax %define-numeric-vectors
  (syntax-rules ()
    ((_ (letter size expectation) (checked operand ...)
        (type? make of-elements length-of ref store! ->list list->))
     (begin
       (define-syntax bytes-of
         (syntax-rules ()
           ((_ vector) (%c-numbers (%who) vector (char->integer letter) expectation))))
       (define-syntax store-at!
         (syntax-rules ()
           ((_ bytes index number) (%store-number! bytes index (char->integer letter) number))))
       (define-syntax wrap
         (syntax-rules ()
           ((_ bytes) (%make-numeric-vector (char->integer letter) bytes))))
       (define-syntax of-list
         (syntax-rules ()
           ((_ items)
            (let ((bytes (%make-bytevector (* (%length items) size) 0)))
              (%fold (item items) (index 0)
                (store-at! bytes
                           (%checked-index bytes size index) (checked (%who) item operand ...))
                (%fx+ index 1))
              (wrap bytes)))))

       (define-inline (type? object) (%numeric-vector-of? object (char->integer letter)))
       (define (of-elements . elements) (of-list elements))
       (define (list-> items) (of-list items))
       (define-inline (length-of vector) (%element-count (bytes-of vector) size))

       (define make
         (%lambda/default (count (fill 0))
           (%expect-index count)
           (let ((number (checked (%who) fill operand ...))
                 (bytes (%make-bytevector (* count size) 0)))
             (do ((index 0 (%fx+ index 1)))
                 ((%>= index count) (wrap bytes))
               (store-at! bytes index number)))))

       (define-inline (ref vector index)
         (let ((bytes (bytes-of vector)))
           (%load-number bytes (%checked-index bytes size index) (char->integer letter))))

       (define-inline (store! vector index value)
         (let ((bytes (bytes-of vector)))
           (store-at! bytes (%checked-index bytes size index) (checked (%who) value operand ...))))

       (define (->list vector)
         (let ((count (%element-count (bytes-of vector) size)))
           (%tabulate (index count) (ref vector index))))))))

(define-syntax %element-count
  (syntax-rules ()
    ((_ bytes size) (arithmetic-shift (bytevector-length bytes) (- 1 (integer-length size))))))

(define-syntax %checked-index
  (syntax-rules ()
    ((_ bytes size index)
     (let ((count (%element-count bytes size)))
       (if (and (%index? index) (%< index count))
           index
           (%raise-error (%who) (%bad-index-message index count) (list index)))))))

(%define-rare (%bad-index-message index count)
  (if (exact-integer? index)
      (string-append "index out of range for a vector of length " (number->string count) ":")
      "expected an exact integer as the index, got"))
