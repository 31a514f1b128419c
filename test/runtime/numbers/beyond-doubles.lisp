;;; An exact operand that no double can hold still gives the right flonum. So do odd zeros and NaNs.
; RUN: %check-all

(define huge (expt 2 1100))
(define tiny (/ huge))
(define large (expt 2. 1000))

(print (= (/ large huge) (expt 2. -100)) (= (* tiny large) (expt 2. -100))
       (= (/ huge large) (expt 2. 100)) (= (- (expt 2 1024) (expt 2. 1023)) (expt 2. 1023)))
; CHECK: #t#t#t#t
(print (list (* 0. huge) (* -0. huge) (/ 0. tiny) (/ tiny 0.) (* +inf.0 (- tiny)) (- +inf.0 huge)))
; CHECK-NEXT: (0.0 -0.0 0.0 +inf.0 -inf.0 +inf.0)
(print (list (+ 0. huge) (+ 1. tiny) (/ huge -inf.0) (* +nan.0 huge)))
; CHECK-NEXT: (+inf.0 1.0 -0.0 +nan.0)

(print (= (atan huge (* -2 huge)) (atan 1 -2)) (= (atan2 tiny tiny) (atan 1 1))
       (= (angle (make-rectangular huge (* 4 huge))) (atan 4 1)) (= (atan large huge) (expt 2. -100)))
; CHECK-NEXT: #t#t#t#t
(print (list (atan -0. (- huge)) (atan +inf.0 huge) (log (make-rectangular 0 huge))))
; CHECK-NEXT: (-3.141592653589793 1.5707963267948966 762.4618986159398+1.5707963267948966i)

(print (list (log -0.) (log 0.) (log 0) (log (- +nan.0))))
; CHECK-NEXT: (-inf.0+3.141592653589793i -inf.0 -inf.0 +nan.0)

(define nans (list +nan.0 (- +nan.0) (- +inf.0 (/ (length (command-line)) 0.))))
(print (map (lambda (nan) (eqv? nan (car nans))) nans) (eqv? +nan.0 +inf.0) (eqv? 0. -0.))
; CHECK-NEXT: (#t #t #t)#f#f
(print (equal? nans (reverse nans)) (length (delete-duplicates nans eqv?))
       (table-count (apply table (append-map (lambda (nan) (list nan 0 (list nan) 0)) nans))))
; CHECK-NEXT: #t12
