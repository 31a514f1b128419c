;;; The comprehensions that compute a value.

;;> (fold-ec initial qualifier ... expression combine) Folds `combine` over each value and the
;;>   result so far.
(define-syntax fold-ec
  (syntax-rules ()
    ((_ initial qualifier ... expression combine)
     (let ((result initial))
       (do-ec qualifier ... (let ((value expression)) (set! result (combine value result))))
       result))))

;;> (fold3-ec default qualifier ... expression start combine) As `fold-ec`, from what `start` makes
;;>   of the first value. Without any, the default.
(define-syntax fold3-ec
  (syntax-rules ()
    ((_ default qualifier ... expression start combine)
     (let ((result (fold-ec %absent qualifier ... expression
                            (lambda (value result)
                              (if (eq? result %absent) (start value) (combine value result))))))
       (if (eq? result %absent) default result)))))

(define-syntax %define-comprehension
  (syntax-rules ()
    ((_ name parts expansion)
     (define-syntax name
       (syntax-rules ()
         ((_ parts (... ...)) expansion))))))

;;> (list-ec qualifier ... expression) A list of the values.
(%define-comprehension list-ec part (reverse (fold-ec '() part ... cons)))
;;> (append-ec qualifier ... expression) The lists, appended.
(%define-comprehension append-ec part (concatenate (list-ec part ...)))
;;> (string-ec qualifier ... expression) A string of the characters.
(%define-comprehension string-ec part (list->string (list-ec part ...)))
;;> (string-append-ec qualifier ... expression) The strings, appended.
(%define-comprehension string-append-ec part (%string-append-list (list-ec part ...)))
;;> (vector-ec qualifier ... expression) A vector of the values.
(%define-comprehension vector-ec part (list->vector (list-ec part ...)))
;;> (sum-ec qualifier ... expression) The sum of the values.
(%define-comprehension sum-ec part (fold-ec 0 part ... +))
;;> (product-ec qualifier ... expression) The product of the values.
(%define-comprehension product-ec part (fold-ec 1 part ... *))
;;> (min-ec qualifier ... expression) The least of the values.
(%define-comprehension min-ec part (fold3-ec (%fail "there is no value") part ... min min))
;;> (max-ec qualifier ... expression) The greatest of the values.
(%define-comprehension max-ec part (fold3-ec (%fail "there is no value") part ... max max))

;;> (vector-of-length-ec size qualifier ... expression) As `vector-ec`, for exactly that many
;;>   values.
(define-syntax vector-of-length-ec
  (syntax-rules ()
    ((_ size-expression part ...)
     (let* ((result (%make-vector size-expression 0))
            (count (fold-ec 0 part ...
                            (lambda (value index) (vector-set! result index value) (+ index 1)))))
       (if (= count (vector-length result)) result (%fail "too few values:" count))))))

;;> (last-ec default qualifier ... expression) The last value, or the default.
(define-syntax last-ec
  (syntax-rules ()
    ((_ default part ...) (fold-ec default part ... (lambda (value earlier) value)))))

;;> (first-ec default qualifier ... expression) The first value, or the default. It stops there.
(define-syntax first-ec
  (syntax-rules ()
    ((_ default qualifier ... expression)
     (let ((otherwise default))
       (call/cc (lambda (return) (do-ec qualifier ... (return expression)) otherwise))))))

;;> (any?-ec qualifier ... test) Whether some value is true.
(define-syntax any?-ec
  (syntax-rules ()
    ((_ qualifier ... test) (first-ec #f qualifier ... (if test) #t))))

;;> (every?-ec qualifier ... test) Whether all values are true.
(define-syntax every?-ec
  (syntax-rules ()
    ((_ qualifier ... test) (first-ec #t qualifier ... (not test) #f))))
