;;; Runs a generated program in Guile: guile --r7rs --no-auto-compile guile.scm PROGRAM
;;;
;;; Guile 3.0.8 ignores a handler that is installed while another runs, so exceptions are built here
;;; from its parameters and continuations. An error of Guile's own ends the run: the programs that
;;; come here must not have any.

(use-modules (ice-9 rdelim) (srfi srfi-1) (srfi srfi-9))

(define handlers (make-parameter '()))

(define (install-handler handler thunk)
  (parameterize ((handlers (cons handler (handlers))))
    (thunk)))

(define (call-handler object afterwards)
  (let ((handler (car (handlers))))
    (parameterize ((handlers (cdr (handlers))))
      (call-with-values (lambda () (handler object)) afterwards))))

(define-record-type problem
  (make-problem message irritants)
  problem?
  (message problem-message)
  (irritants problem-irritants))

(define (raise-and-resume object) (call-handler object values))
(define (raise-for-good object) (call-handler object (lambda _ (fail "the handler returned"))))
(define (fail message . irritants) (raise-for-good (make-problem message irritants)))

;; `choose` takes the raised object, and a thunk that raises it again where it came from.
(define (call-guarded choose body)
  (define (handle leave object)
    (call/cc (lambda (return)
               (leave (lambda () (choose object return)))))
    (raise-and-resume object))
  ((call/cc (lambda (leave)
              (call-with-values (lambda () (install-handler (lambda (object) (handle leave object))
                                                            body))
                (lambda results (lambda () (apply values results))))))))

(define-syntax-rule (guarded (variable clause ...) body ...)
  (call-guarded (lambda (variable decline) (cond clause ... (else (decline))))
                (lambda () body ...)))

;; The report lets `equal?` compare the fields of records, as Guile does, or their identity.
(define (same-contents? left right)
  (cond ((and (pair? left) (pair? right))
         (and (same-contents? (car left) (car right)) (same-contents? (cdr left) (cdr right))))
        ((and (vector? left) (vector? right))
         (same-contents? (vector->list left) (vector->list right)))
        ((record? left) (eq? left right))
        (else (equal? left right))))

;; A jump in Guile 3.0.8 leaves and enters again the innermost wind or binding of its target, even
;; from within that. So each wind gets a binding inside it.
(define (wind before thunk after)
  (dynamic-wind before (lambda () (parameterize ((handlers (handlers))) (thunk))) after))

(define (replace-in-base! name replacement)
  (module-add! (resolve-interface '(scheme base)) name
               (module-variable (current-module) replacement)))

(for-each replace-in-base!
          '(with-exception-handler raise-continuable raise error guard
            error-object? error-object-message error-object-irritants equal? dynamic-wind)
          '(install-handler raise-and-resume raise-for-good fail guarded
            problem? problem-message problem-irritants same-contents? wind))

(define bit-operations
  '(define-library (srfi 151)
     (import (guile))
     (export (rename logand bitwise-and) (rename logior bitwise-ior) (rename logxor bitwise-xor)
             (rename lognot bitwise-not) (rename ash arithmetic-shift)
             (rename logcount bit-count))))

;; The report leaves the order open. lispc goes from left to right, and so does Guile's evaluator.
(let ((order '()))
  (define (step! number) (set! order (cons number order)))
  (let ((first (step! 1)) (rest (list (step! 2) (step! 3))))
    (unless (equal? order '(3 2 1))
      (error "this Guile does not evaluate from left to right"))))

;; The `define-library` of Guile 3.0.8 lacks renamed exports, and wants its declarations in order.
(define (as-r6rs form)
  (define (contents keyword)
    (append-map cdr (filter (lambda (declaration) (eq? (car declaration) keyword)) (cddr form))))
  (define (as-r6rs-export name) (if (pair? name) (list 'rename (cdr name)) name))
  `(library ,(cadr form)
     (export ,@(map as-r6rs-export (contents 'export)))
     (import ,@(contents 'import))
     ,@(contents 'begin)))

(define (library? form) (eq? (car form) 'define-library))

(define (read-all port) (unfold eof-object? values (lambda (_) (read port)) (read port)))

;; The bodies of libraries run before the program, as in lispc.
(define (run port)
  (read-line port) ; #lang lisp
  (let ((module (make-fresh-user-module))
        (forms (cons bit-operations (read-all port))))
    (for-each (lambda (form) (eval form module))
              (append (map as-r6rs (filter library? forms)) (remove library? forms)))))

(set-port-encoding! (current-output-port) "UTF-8")
(call-with-input-file (cadr (command-line)) run #:encoding "UTF-8")
