;;; The chained operations and the comparisons.

;; Defines a procedure that folds two or more arguments, and open-codes its direct calls.
(define-syntax %define-chain
  (syntax-rules ()
    ((_ name operation clause ...)
     (begin (define name (%lambda/left-fold operation clause ...))
            (define-call-syntax name
              (syntax-rules ()
                ((_ left right . others) (%fold-operands operation left right . others))))))))

;; A double and any other number give a double. The cases show that to the optimiser.
(define-syntax %operation
  (syntax-rules ()
    ((_ who on-longs on-doubles left right)
     (cond ((and (exact-integer? left) (exact-integer? right)) (%wrap-long (on-longs left right)))
           ((%flonum? left) (on-doubles left (%double who right)))
           ((%flonum? right) (on-doubles (%double who left) right))
           (else (%compute who left right))))))

(define-inline (%divisor who integer)
  (if (eq? integer 0) (%raise-error who "division by zero" '()) integer))

(define-inline (%long-ratio left right) (quotient left (%divisor '/ right)))
(define-inline (%long-residue left right) (remainder left (%divisor '% right)))

(define-inline (%sum left right) (%operation '+ %add %add left right))
(define-inline (%difference left right) (%operation '- %subtract %subtract left right))
(define-inline (%product left right) (%operation '* %multiply %multiply left right))
(define-inline (%ratio left right) (%operation '/ %long-ratio %divide left right))
(define-inline (%residue left right) (%operation '% %long-residue %flfmod left right))

;; The named operation on numbers of any types. It takes a name, and no procedure, so that the
;; optimiser does not inline it.
(define (%compute who left right)
  (let* ((type (%common-type left right))
         (left (%real who (%convert type (%real who left))))
         (right (%real who (%convert type (%real who right)))))
    (%convert type
              (case who
                ((+) (+ left right))
                ((-) (- left right))
                ((*) (* left right))
                ((/) (if (%flonum? left) (/ left right) (%long-ratio left right)))
                ((%) (if (%flonum? left) (%flfmod left right) (%long-residue left right)))
                ((min) (min left right))
                ((max) (max left right))
                (else (%compute-bits who left right))))))

(define (%compute-bits who left right)
  (let ((left (%integer who left)) (right (%integer who right)))
    (case who
      ((&) (%bitwise-and left right))
      ((^) (%bitwise-xor left right))
      (else (%bitwise-or left right)))))

;;> (+ a b ...) The sum of two or more numbers, in the widest of their types, made signed and at
;;>   least `int`. Integers wrap on overflow.
(%define-chain b:+ %sum)
;;> (- a b ...) The first of two or more numbers minus the rest. A negation is `(- 0 x)`.
(%define-chain b:- %difference)
;;> (* a b ...) The product of two or more numbers, in the widest of their types, made signed and at
;;>   least `int`. Integers wrap on overflow.
(%define-chain b:* %product)
;;> (/ a b ...) The first of two or more numbers divided by each of the rest. Integer division
;;>   truncates, and by zero it is an error.
(%define-chain b:/ %ratio)
;;> (% a b ...) The remainder, with the sign of `a`, folded from the left over two or more numbers.
(%define-chain b:% %residue)

(define-syntax %bit-operation
  (syntax-rules ()
    ((_ who primitive left right)
     (if (and (exact-integer? left) (exact-integer? right))
         (primitive left right)
         (%compute who left right)))))

(define-inline (%bit-and left right) (%bit-operation '& %bitwise-and left right))
(define-inline (%bit-or left right) (%bit-operation '|\|| %bitwise-or left right))
(define-inline (%bit-xor left right) (%bit-operation '^ %bitwise-xor left right))

;; As in C#, the result has the type of the first operand, whose width masks the count.
(define-inline (%shift who direction value count)
  (if (exact-integer? value)
      (%wrap-long (arithmetic-shift value (* direction (%bitwise-and (%integer who count) 63))))
      (%shift-typed who direction value count)))

(define (%shift-typed who direction value count)
  (let ((type (%common-type value value))
        (integer (%integer who value)))
    (%convert type
              (arithmetic-shift (%real who (%convert type integer))
                                (* direction
                                   (%bitwise-and (%integer who count)
                                                 (if (eq? type 'long) 63 31)))))))

(define-inline (%shift-left value count) (%shift '<< 1 value count))
(define-inline (%shift-right value count) (%shift '>> -1 value count))

;;> (& a b ...) The bitwise and of two or more integers.
(%define-chain b:& %bit-and)
;;> (| a b ...) The bitwise or of two or more integers.
(%define-chain b:bar %bit-or)
;;> (^ a b ...) The bitwise exclusive or of two or more integers.
(%define-chain b:^ %bit-xor)
;;> (<< integer count ...) The integer shifted left by each count in turn. A count is taken modulo
;;>   64, or modulo 32 for a narrower type.
(%define-chain b:<< %shift-left)
;;> (>> integer count ...) The integer, taken as signed, shifted right arithmetically by each count
;;>   in turn. A count is taken modulo 64, or modulo 32 for a narrower type.
(%define-chain b:>> %shift-right)

(define-syntax %extreme
  (syntax-rules ()
    ((_ who primitive left right)
     (if (and (real? left) (real? right))
         (primitive left right)
         (%compute who left right)))))

(define-inline (%smaller left right) (%extreme 'min %min left right))
(define-inline (%larger left right) (%extreme 'max %max left right))

;;> (min number number ...) The least of the numbers. Two or more are converted to the widest of
;;>   their types, made signed and at least `int`.
(%define-chain b:min %smaller ((only) (%real 'min only) only))
;;> (max number number ...) The greatest of the numbers. Two or more are converted to the widest of
;;>   their types, made signed and at least `int`.
(%define-chain b:max %larger ((only) (%real 'max only) only))

(define-inline (%power base exponent) (%flpower (%double 'pow base) (%double 'pow exponent)))
(define-inline (%angle y x) (%flatan2 (%double 'atan2 y) (%double 'atan2 x)))

;;> (pow base exponent ...) The power, as a `double`, folded from the left over two or more numbers.
(%define-chain b:pow %power)
;;> (atan2 y x ...) The angle of the point with those coordinates, in radians. Further numbers fold
;;>   from the left.
(%define-chain b:atan2 %angle)

;; The chain stops at the first pair of neighbours that fails the test.
(define-syntax %define-comparison
  (syntax-rules ()
    ((_ name who test)
     (begin (define name
              (case-lambda
                ((left right) (test (%real 'who left) (%real 'who right)))
                ((left right . others)
                 (let loop ((left left) (right right) (others others))
                   (and (test (%real 'who left) (%real 'who right))
                        (or (null? others) (loop right (car others) (cdr others))))))))
            (define-call-syntax name
              (syntax-rules ()
                ((_ left right)
                 (let ((first left) (second right))
                   (if (and (real? first) (real? second))
                       (test first second)
                       (test (%real 'who first) (%real 'who second)))))))))))

(define-inline (%unequal left right) (not (%= left right)))

;;> (< a b ...) Whether each of two or more numbers is less than the next.
(%define-comparison b:< < %<)
;;> (> a b ...) Whether each of two or more numbers is greater than the next.
(%define-comparison b:> > %>)
;;> (<= a b ...) Whether each of two or more numbers is less than or equal to the next.
(%define-comparison b:<= <= %<=)
;;> (>= a b ...) Whether each of two or more numbers is greater than or equal to the next.
(%define-comparison b:>= >= %>=)
;;> (== a b ...) Whether two or more numbers are all equal, whatever their types. For other values,
;;>   use `eq?`.
(%define-comparison b:== == %=)
;;> (!= a b ...) Whether each of two or more numbers differs from the next. For other values, use
;;>   `neq?`.
(%define-comparison b:!= != %unequal)
