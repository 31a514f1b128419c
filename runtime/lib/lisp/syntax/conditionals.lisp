;;; Truth and the derived conditionals.

(define true #t)
(define false #f)

(define boolean=?
  (case-lambda
    ((left right)
     (%expect (boolean? left) "a boolean" left)
     (%expect (boolean? right) "a boolean" right)
     (eq? left right))
    ((left right . others)
     (%fold (other others) (same? (boolean=? left right))
       (and (boolean=? left other) same?)))))

(define-syntax when
  (syntax-rules ()
    ((_ test first . more) (if test (let () first . more)))))

(define-syntax unless
  (syntax-rules ()
    ((_ test first . more) (if test (%unspecified) (let () first . more)))))

;; SRFI 2. A claw is (variable expression), (expression) or a variable.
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
