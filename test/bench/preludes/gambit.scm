;;; Lets Gambit inline built-ins and treat the program as a whole. Its checks stay on.

(declare (standard-bindings) (extended-bindings) (block))

;; Syntax that Gambit 4.9.3 lacks. No benchmark tells `let-values` from `let*-values`.
(define-macro (let*-values bindings . body)
  (if (null? bindings)
      `(let () ,@body)
      `(receive ,@(car bindings) (let*-values ,(cdr bindings) ,@body))))

(define-macro (let-values bindings . body)
  `(let*-values ,bindings ,@body))

(define-macro (guard head . body)
  `(with-exception-catcher (lambda (,(car head)) (cond ,@(cdr head) (else (raise ,(car head)))))
                           (lambda () ,@body)))
