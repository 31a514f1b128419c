;;; Truth and the derived conditionals.

;;> The value `#t`.
(define true #t)
;;> The value `#f`.
(define false #f)

;;> (boolean=? boolean boolean ...) Whether all are true, or all false.
(define boolean=?
  (case-lambda
    ((left right)
     (%expect (boolean? left) "a boolean" left)
     (%expect (boolean? right) "a boolean" right)
     (eq? left right))
    ((left right . others)
     (%fold (other others) (same? (boolean=? left right))
       (and (boolean=? left other) same?)))))

;;> (when test body ...) Runs the body if the test is true.
(define-syntax when
  (syntax-rules ()
    ((_ test first . more) (if test (let () first . more)))))

;;> (unless test body ...) Runs the body if the test is false.
(define-syntax unless
  (syntax-rules ()
    ((_ test first . more) (if test (%unspecified) (let () first . more)))))

;;> (and-let* (claw ...) body ...) `and` with bindings. A claw is `(variable value)`, `(test)` or a
;;>   variable.
(define-syntax and-let*
  (syntax-rules ()
    ((_ ()) #t)
    ((_ () . body) (let () . body))
    ((_ ((variable expression))) expression)
    ((_ ((expression))) expression)
    ((_ (variable)) variable)
    ((_ ((variable expression) . claws) . body)
     (let ((variable expression))
       (and variable (and-let* claws . body))))
    ((_ ((expression) . claws) . body) (and expression (and-let* claws . body)))
    ((_ (variable . claws) . body) (and variable (and-let* claws . body)))))
