;;; Macros that stand for variables.

(define-library (srfi 211 identifier-syntax)
  (import (lispc system) (srfi 211 syntax-case) (srfi 211 variable-transformer))
  (export identifier-syntax)
  (begin
    ;;> (identifier-syntax template) (identifier-syntax (name template) ((set! name pattern)
    ;;>   template)) A transformer that puts a template in the place of the macro's name.
    (define-syntax identifier-syntax
      (syntax-rules (set!)
        ((_ template)
         (lambda (use)
           (syntax-case use ()
             ((_ . operands) #'(template . operands))
             (_ #'template))))
        ((_ (name template) ((set! target pattern) assignment))
         (make-variable-transformer
          (lambda (use)
            (syntax-case use (set!)
              ((set! target pattern) #'assignment)
              ((name . operands) #'(template . operands))
              (name #'template)))))))))
