;;; SRFI 26: procedures made by leaving slots in a call.

;;> (cut procedure operand ...) A procedure with a parameter for each `<>` in the call, and for the
;;>   rest with `<...>`.
(define-syntax cut
  (syntax-rules ()
    ((_ operator . operands) (%cut #f () () operator . operands))))

;;> (cute procedure operand ...) As `cut`, with the other operands evaluated at once.
(define-syntax cute
  (syntax-rules ()
    ((_ operator . operands) (%cut #t () () operator . operands))))

;; (%cut early? parameters call piece ...) moves one piece at a time into the call. With `early?`,
;; expressions are evaluated as the procedure is made.
(define-syntax %cut
  (syntax-rules (<> <...>)
    ((_ early? parameters call) (lambda parameters call))
    ((_ early? (parameter ...) (done ...) <...>)
     (lambda (parameter ... . others) (apply done ... others)))
    ((_ early? parameters call <...> . pieces)
     (syntax-error "cut: <...> must come last"))
    ((_ early? (parameter ...) (done ...) <> . pieces)
     (%cut early? (parameter ... slot) (done ... slot) . pieces))
    ((_ #t parameters (done ...) expression . pieces)
     (let ((value expression))
       (%cut #t parameters (done ... value) . pieces)))
    ((_ #f parameters (done ...) expression . pieces)
     (%cut #f parameters (done ... expression) . pieces))))
