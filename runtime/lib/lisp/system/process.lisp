;;; Ending the program, its environment and the time.

;; The exit status for #t, #f or an exact integer. Anything else counts as a failure.
(define (%exit-status outcome)
  (cond ((eq? outcome #t) 0)
        ((%fixnum? outcome) outcome)
        (else 1)))

(define exit
  (%lambda/default ((outcome #t))
    (%rewind! '())
    (%exit (%exit-status outcome))))

(define emergency-exit
  (%lambda/default ((outcome #t))
    (%exit (%exit-status outcome))))

(define (get-environment-variable name)
  (%expect (string? name) "a string" name)
  (let ((variable (%find (variable (get-environment-variables))
                    (%string=? (car variable) name))))
    (and variable (cdr variable))))

(define (jiffies-per-second) 1000000000)
