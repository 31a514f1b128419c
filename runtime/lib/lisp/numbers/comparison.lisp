;;; Comparisons, max and min. A comparison checks every operand, even once its result is known.

(define-syntax %lambda/comparison
  (syntax-rules ()
    ((_ holds?)
     (case-lambda
       ((left right) (holds? left right))
       ((first . others)
        (holds? first first)            ; checks the type of a lone argument
        (let loop ((result #t) (left first) (others others))
          (if (pair? others)
              (let ((right (car others)))
                (loop (and (holds? left right) result) right (cdr others)))
              result)))))))

(define-syntax %compare-operands
  (syntax-rules ()
    ((_ holds? left right) (holds? left right))
    ((_ holds? first second other ...)
     (let* ((left first)
            (right second)
            (others-hold? (%compare-operands holds? right other ...)))
       (and (holds? left right) others-hold?)))))

;;> (= z z ...) Whether all are equal.
(define = (%lambda/comparison %=))
;;> (< x x ...) Whether each is less than the next.
(define < (%lambda/comparison %<))
;;> (> x x ...) Whether each is greater than the next.
(define > (%lambda/comparison %>))
;;> (<= x x ...) Whether none is greater than the next.
(define <= (%lambda/comparison %<=))
;;> (>= x x ...) Whether none is less than the next.
(define >= (%lambda/comparison %>=))

(define-call-syntax =
  (syntax-rules ()
    ((_ left right other ...) (%compare-operands %= left right other ...))))

(define-call-syntax <
  (syntax-rules ()
    ((_ left right other ...) (%compare-operands %< left right other ...))))

(define-call-syntax >
  (syntax-rules ()
    ((_ left right other ...) (%compare-operands %> left right other ...))))

(define-call-syntax <=
  (syntax-rules ()
    ((_ left right other ...) (%compare-operands %<= left right other ...))))

(define-call-syntax >=
  (syntax-rules ()
    ((_ left right other ...) (%compare-operands %>= left right other ...))))

;;> (!= z z ...) The negation of `=`: whether any two differ.
(define !=
  (case-lambda
    ((left right) (not (%= left right)))
    ((first . others)
     (let loop ((result #f) (first (%checked-number first)) (others others))
       (if (pair? others)
           (loop (or (not (%= first (car others))) result) first (cdr others))
           result)))))

;; A NaN on either side wins. `general` takes operands of other or mixed types.
(define-syntax %extremum
  (syntax-rules ()
    ((_ wins? general first second)
     (let ((left first) (right second))
       (cond ((and (%fixnum? left) (%fixnum? right)) (if (wins? left right) left right))
             ((and (%flonum? left) (%flonum? right))
              (cond ((wins? left right) left)
                    ((%= left left) right)
                    (else left)))
             (else (general left right)))))))

(define-syntax %larger
  (syntax-rules ()
    ((_ left right) (%extremum %> %max left right))))

(define-syntax %smaller
  (syntax-rules ()
    ((_ left right) (%extremum %< %min left right))))

;;> (max x x ...) The greatest of them.
(define max (%lambda/left-fold %larger ((x) (%checked-real x))))
;;> (min x x ...) The least of them.
(define min (%lambda/left-fold %smaller ((x) (%checked-real x))))

(define-call-syntax max
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %larger left right other ...))))

(define-call-syntax min
  (syntax-rules ()
    ((_ left right other ...) (%chain-operands %smaller left right other ...))))
