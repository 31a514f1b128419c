;;; SRFI 151: operations on the bits of exact integers. arithmetic-shift, bit-count, bit-set? and
;;; integer-length are primitives.

(define-syntax %bitwise-not
  (syntax-rules ()
    ((_ i) (%bitwise-xor i -1))))

(define-syntax %bitwise-eqv
  (syntax-rules ()
    ((_ i j) (%bitwise-not (%bitwise-xor i j)))))

(define-syntax %bitwise-if
  (syntax-rules ()
    ((_ mask ones zeros) (%bitwise-xor zeros (%bitwise-and mask (%bitwise-xor ones zeros))))))

;;> (bitwise-and i ...) The bits that all have.
(define bitwise-and (%lambda/left-fold %bitwise-and (() -1) ((i) (%checked-exact-integer i))))
;;> (bitwise-ior i ...) The bits that any has.
(define bitwise-ior (%lambda/left-fold %bitwise-or (() 0) ((i) (%checked-exact-integer i))))
;;> (bitwise-xor i ...) The bits that an odd number have.
(define bitwise-xor (%lambda/left-fold %bitwise-xor (() 0) ((i) (%checked-exact-integer i))))
;;> (bitwise-eqv i ...) Of two, the bits on which they agree.
(define bitwise-eqv (%lambda/left-fold %bitwise-eqv (() -1) ((i) (%checked-exact-integer i))))

(define-call-syntax bitwise-and
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %bitwise-and left right other ...))))

(define-call-syntax bitwise-ior
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %bitwise-or left right other ...))))

(define-call-syntax bitwise-xor
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %bitwise-xor left right other ...))))

;;> Each bit flipped.
(define-inline (bitwise-not i) (%bitwise-not i))
;;> The bits that not both have.
(define (bitwise-nand i j) (%bitwise-not (%bitwise-and i j)))
;;> The bits that neither has.
(define (bitwise-nor i j) (%bitwise-not (%bitwise-or i j)))
;;> The bits that only j has.
(define (bitwise-andc1 i j) (%bitwise-and (%bitwise-not i) j))
;;> The bits that only i has.
(define (bitwise-andc2 i j) (%bitwise-and i (%bitwise-not j)))
;;> The bits that i lacks or j has.
(define (bitwise-orc1 i j) (%bitwise-or (%bitwise-not i) j))
;;> The bits that i has or j lacks.
(define (bitwise-orc2 i j) (%bitwise-or i (%bitwise-not j)))
;;> The bits of i where the mask has ones, and of j elsewhere.
(define (bitwise-if mask i j) (%bitwise-if mask i j))

;;; Single bits

(define-inline (%flip-bit index i) (%bitwise-xor i (arithmetic-shift 1 index)))

;;> With that bit set or cleared.
(define (copy-bit index i set?)
  (%expect (boolean? set?) "a boolean" set?)
  (if (eq? (bit-set? index i) set?)
      i
      (%flip-bit index i)))

;;> With the two bits exchanged.
(define (bit-swap first second i)
  (if (eq? (bit-set? first i) (bit-set? second i))
      i
      (%flip-bit first (%flip-bit second i))))

;;> Whether i has any bit of the mask.
(define (any-bit-set? mask i) (not (eq? (%bitwise-and mask i) 0)))
;;> Whether i has all bits of the mask.
(define (every-bit-set? mask i) (%= (%bitwise-and mask i) mask))

;;> The index of the lowest one, or -1.
(define (first-set-bit i)
  (- (integer-length (%bitwise-and (%checked-exact-integer i) (%negate i))) 1))

;;; Fields, which run from bit `start` up to but not including bit `end`

;; As many one bits as the field is wide, from bit zero up.
(define (%field-ones who start end)
  (unless (and (%index? start) (%index? end) (%<= start end))
    (%raise-error who "not a range of bits:" (list 'start start 'end end)))
  (- (arithmetic-shift 1 (- end start)) 1))

(define-syntax %field-mask
  (syntax-rules ()
    ((_ start end) (arithmetic-shift (%field-ones (%who) start end) start))))

(define-syntax %field
  (syntax-rules ()
    ((_ i start end)
     (%bitwise-and (%field-ones (%who) start end) (arithmetic-shift i (%negate start))))))

;;> The bits from `start` up to `end`, shifted down.
(define (bit-field i start end) (%field i start end))
;;> Whether any of those bits is one.
(define (bit-field-any? i start end) (not (eq? (%field i start end) 0)))
;;> Whether all of those bits are one.
(define (bit-field-every? i start end) (eq? (%field (%bitwise-not i) start end) 0))
;;> With those bits cleared.
(define (bit-field-clear i start end) (%bitwise-and i (%bitwise-not (%field-mask start end))))
;;> With those bits set.
(define (bit-field-set i start end) (%bitwise-or i (%field-mask start end)))

;;> With those bits replaced by the lowest of the source.
(define (bit-field-replace target source start end)
  (%bitwise-if (%field-mask start end) (arithmetic-shift source start) target))

;;> With those bits replaced by the same ones of the source.
(define (bit-field-replace-same target source start end)
  (%bitwise-if (%field-mask start end) source target))

;;> With those bits rotated.
(define (bit-field-rotate i count start end)
  (let* ((field (%field i start end))
         (width (- end start))
         (count (modulo (%checked-exact-integer count) (max width 1))))
    (bit-field-replace i
                       (%bitwise-or (arithmetic-shift field count)
                                    (arithmetic-shift field (- count width)))
                       start
                       end)))

;;> With those bits reversed.
(define (bit-field-reverse i start end)
  (let* ((field (%field i start end))
         (reversed (list->bits (reverse (bits->list field (- end start))))))
    (bit-field-replace i reversed start end)))

;;; Conversion and traversal, least significant bit first

(define-syntax %bit-list
  (syntax-rules ()
    ((_ i count)
     (begin
       (%checked-exact-integer i)
       (%expect-index count)
       (let loop ((index (%fx- count 1)) (result '()))
         (if (%< index 0)
             result
             (loop (%fx- index 1) (cons (bit-set? index i) result))))))))

;;> (bits->list i [count]) A list of its bits as booleans, lowest first.
(define bits->list
  (%lambda/default (i (count (integer-length i)))
    (%bit-list i count)))

;;> (bits->vector i [count]) A vector of its bits as booleans, lowest first.
(define bits->vector
  (%lambda/default (i (count (integer-length i)))
    (list->vector (%bit-list i count))))

;; Joins halves, since adding one bit at a time would copy a bignum at each step.
(define (%booleans->integer who booleans)
  (let join ((start 0) (count (vector-length booleans)))
    (case count
      ((0) 0)
      ((1) (let ((bit (vector-ref booleans start)))
             (cond ((not (boolean? bit)) (%raise-wrong-type who "a boolean" bit))
                   (bit 1)
                   (else 0))))
      (else (let ((half (quotient count 2)))
              (%bitwise-or (join start half)
                           (arithmetic-shift (join (+ start half) (- count half)) half)))))))

;;> The integer with the bits in the vector, lowest first.
(define (vector->bits booleans)
  (%expect (vector? booleans) "a vector" booleans)
  (%booleans->integer (%who) booleans))

;;> The integer with the bits in the list, lowest first.
(define (list->bits booleans)
  (%expect (list? booleans) "a list" booleans)
  (%booleans->integer (%who) (list->vector booleans)))

;;> The integer with those bits, lowest first.
(define (bits . booleans)
  (%booleans->integer (%who) (list->vector booleans)))

;;> Folds the procedure over each bit, as a boolean, and the result so far.
(define (bitwise-fold combine seed i)
  (let ((count (integer-length i)))
    (do ((index 0 (%fx+ index 1))
         (result seed (combine (bit-set? index i) result)))
        ((%= index count) result))))

;;> Calls the procedure with each bit, as a boolean.
(define (bitwise-for-each visit i)
  (bitwise-fold (lambda (bit result) (visit bit) result)
                (%unspecified)
                (%checked-exact-integer i)))

;;> The integer with a bit for each seed, lowest first.
(define (bitwise-unfold stop? mapper successor seed)
  (let loop ((seed seed) (reversed '()))
    (if (stop? seed)
        (list->bits (reverse reversed))
        (let ((bit (and (mapper seed) #t)))
          (loop (successor seed) (cons bit reversed))))))

;;> A generator of its bits as booleans, lowest first and without end.
(define (make-bitwise-generator i)
  (let ((i (%checked-exact-integer i)) (index -1))
    (lambda ()
      (set! index (+ index 1))
      (bit-set? index i))))
