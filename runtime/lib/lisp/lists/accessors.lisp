;;; The compositions of `car` and `cdr`.

;;> The car of the car.
(define-inline (caar pair) (car (car pair)))
;;> The car of the cdr.
(define-inline (cadr pair) (car (cdr pair)))
;;> The cdr of the car.
(define-inline (cdar pair) (cdr (car pair)))
;;> The cdr of the cdr.
(define-inline (cddr pair) (cdr (cdr pair)))

;;> The car of the car of the car.
(define-inline (caaar pair) (car (car (car pair))))
;;> The car of the car of the cdr.
(define-inline (caadr pair) (car (car (cdr pair))))
;;> The car of the cdr of the car.
(define-inline (cadar pair) (car (cdr (car pair))))
;;> The car of the cdr of the cdr.
(define-inline (caddr pair) (car (cdr (cdr pair))))
;;> The cdr of the car of the car.
(define-inline (cdaar pair) (cdr (car (car pair))))
;;> The cdr of the car of the cdr.
(define-inline (cdadr pair) (cdr (car (cdr pair))))
;;> The cdr of the cdr of the car.
(define-inline (cddar pair) (cdr (cdr (car pair))))
;;> The cdr of the cdr of the cdr.
(define-inline (cdddr pair) (cdr (cdr (cdr pair))))

;;> The car of the car of the car of the car.
(define-inline (caaaar pair) (car (car (car (car pair)))))
;;> The car of the car of the car of the cdr.
(define-inline (caaadr pair) (car (car (car (cdr pair)))))
;;> The car of the car of the cdr of the car.
(define-inline (caadar pair) (car (car (cdr (car pair)))))
;;> The car of the car of the cdr of the cdr.
(define-inline (caaddr pair) (car (car (cdr (cdr pair)))))
;;> The car of the cdr of the car of the car.
(define-inline (cadaar pair) (car (cdr (car (car pair)))))
;;> The car of the cdr of the car of the cdr.
(define-inline (cadadr pair) (car (cdr (car (cdr pair)))))
;;> The car of the cdr of the cdr of the car.
(define-inline (caddar pair) (car (cdr (cdr (car pair)))))
;;> The car of the cdr of the cdr of the cdr.
(define-inline (cadddr pair) (car (cdr (cdr (cdr pair)))))
;;> The cdr of the car of the car of the car.
(define-inline (cdaaar pair) (cdr (car (car (car pair)))))
;;> The cdr of the car of the car of the cdr.
(define-inline (cdaadr pair) (cdr (car (car (cdr pair)))))
;;> The cdr of the car of the cdr of the car.
(define-inline (cdadar pair) (cdr (car (cdr (car pair)))))
;;> The cdr of the car of the cdr of the cdr.
(define-inline (cdaddr pair) (cdr (car (cdr (cdr pair)))))
;;> The cdr of the cdr of the car of the car.
(define-inline (cddaar pair) (cdr (cdr (car (car pair)))))
;;> The cdr of the cdr of the car of the cdr.
(define-inline (cddadr pair) (cdr (cdr (car (cdr pair)))))
;;> The cdr of the cdr of the cdr of the car.
(define-inline (cdddar pair) (cdr (cdr (cdr (car pair)))))
;;> The cdr of the cdr of the cdr of the cdr.
(define-inline (cddddr pair) (cdr (cdr (cdr (cdr pair)))))
