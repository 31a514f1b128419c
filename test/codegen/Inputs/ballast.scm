;;; Macros that make a short test as large as a real program.

(define-syntax doubled
  (syntax-rules ()
    ((_ () statement) statement)
    ((_ (once more ...) statement)
     (begin (doubled (more ...) statement) (doubled (more ...) statement)))))

(define ballast-count (list 0))

;; Statements that no pass can remove, and that are too many for one function.
(define-syntax ballast
  (syntax-rules ()
    ((_) (doubled (2 4 8 16 32 64 128 256 512 1024)
                  (set-car! ballast-count (+ (car ballast-count) 1))))))
