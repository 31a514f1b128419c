;;; Ending the program, its environment and the time.

;; The exit status for #t, #f or an exact integer. Anything else counts as a failure.
(define (%exit-status outcome)
  (cond ((eq? outcome #t) 0)
        ((%fixnum? outcome) outcome)
        (else 1)))

;;> (exit [status]) Ends the program. `#t` stands for 0 and an exact integer for itself. Anything
;;>   else gives 1.
(define exit
  (%lambda/default ((outcome #t))
    (%rewind! '())
    (%exit (%exit-status outcome))))

;;> (emergency-exit [status]) As `exit`, without running the `after` thunks of `dynamic-wind`.
(define emergency-exit
  (%lambda/default ((outcome #t))
    (%exit (%exit-status outcome))))

;;> A thousand million, since a jiffy is a nanosecond.
(define (jiffies-per-second) 1000000000)
