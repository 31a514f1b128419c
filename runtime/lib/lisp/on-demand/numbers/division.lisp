;;; Four more ways to round a quotient of integers.

;; Each way is the floor's quotient, or the next one if the test holds. That sees the floor's
;; quotient and its remainder, which is not zero and has the sign of the divisor.
(define-syntax %define-division
  (syntax-rules ()
    ((_ (both quotient-only remainder-only) (quotient rest divisor) rounds-up?)
     (begin
       (define-syntax divide
         (syntax-rules ()
           ((_ dividend divisor-variable)
            (let* ((divisor divisor-variable)
                   (quotient (%divide-with %fixnum-floor-quotient %floor-quotient dividend divisor))
                   (rest (floor-remainder dividend divisor)))
              (if (and (not (zero? rest)) rounds-up?)
                  (values (+ quotient 1) (- rest divisor))
                  (values quotient rest))))))
       (define (both n d) (divide n d))
       (define (quotient-only n d) (receive (q r) (divide n d) q))
       (define (remainder-only n d) (receive (q r) (divide n d) r))))))

;;> (ceiling/ integer divisor) Two values: the quotient, rounded up, and the remainder.
;;> (ceiling-quotient integer divisor) The quotient, rounded up.
;;> (ceiling-remainder integer divisor) The remainder that goes with `ceiling-quotient`.
(%define-division (ceiling/ ceiling-quotient ceiling-remainder) (quotient rest divisor)
  #t)

;;> (euclidean/ integer divisor) Two values: the quotient, and a remainder that is not negative.
;;> (euclidean-quotient integer divisor) The quotient that goes with `euclidean-remainder`.
;;> (euclidean-remainder integer divisor) The remainder that is not negative.
(%define-division (euclidean/ euclidean-quotient euclidean-remainder) (quotient rest divisor)
  (negative? divisor))

;;> (round/ integer divisor) Two values: the nearest quotient, or the even one, and the remainder.
;;> (round-quotient integer divisor) The nearest quotient, or of two the even one.
;;> (round-remainder integer divisor) The remainder that goes with `round-quotient`.
(%define-division (round/ round-quotient round-remainder) (quotient rest divisor)
  (let ((excess (- (abs (* rest 2)) (abs divisor))))
    (or (positive? excess) (and (zero? excess) (odd? quotient)))))

;;> (balanced/ integer divisor) Two values: the quotient, and the remainder nearest to zero.
;;> (balanced-quotient integer divisor) The quotient that goes with `balanced-remainder`.
;;> (balanced-remainder integer divisor) The remainder nearest to zero, or of two the negative one.
(%define-division (balanced/ balanced-quotient balanced-remainder) (quotient rest divisor)
  (if (positive? divisor) (>= (* rest 2) divisor) (< (* rest 2) divisor)))
