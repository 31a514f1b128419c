; RUN: %race
(include "../Inputs/race.scm")

;; The first uses of the evaluator come at the same time.
(define (own-name number) (string->symbol (format "own-~a" number)))
(on-each-thread
 (lambda (number)
   (repeat 60
           (lambda (round)
             (eval `(define (,(own-name number)) (fold + 0 (iota ,round))))
             (insist (= (eval (list (own-name number))) (fold + 0 (iota round))) number round)))))
(print (eval '(procedure? own-0)) (eval '(parallel-map - '(1 2))))
; CHECK: #t(-1 -2)

(define compiled 0)
(eval '(define (changing) 1))
(eval '(define (caller) (do ((round 0 (+ round 1))) ((= round 50)) (changing))))
(eval '(define (user) (list (changing) compiled (car '(1)))))

(race 400
  (eval `(define (changing) ',(any-value)))
  (eval `(set! changing (lambda arguments ,(below 9))))
  (eval `(set! compiled ',(any-value)))
  (eval '(caller))
  (inspect (eval '(user)))
  (eval '(define-syntax twice (syntax-rules () ((_ form) (list form form)))))
  (eval '(defmacro thrice (form) (list 'list form form form)))
  (inspect (eval '(twice (thrice compiled))))
  (inspect (eval '(map square '(1 2)) (environment '(scheme base)))))

;;; Code that changes while it is expanded. It has no loop, whatever parts are missing.

(define (pairs-of form)
  (if (pair? form) (cons form (append (pairs-of (car form)) (pairs-of (cdr form)))) '()))

(define (flicker! pair)
  (let ((first (car pair)) (rest (cdr pair)) (other (pick #(5 () name "text" (1) #(1)))))
    (if (= (below 2) 0) (set-car! pair other) (set-cdr! pair other))
    (below 2)
    (set-car! pair first)
    (set-cdr! pair rest)))

(define (evaluate-while-changing text)
  (let* ((code (read (open-input-string text)))
         (pairs (list->vector (pairs-of code)))
         (done? #f)
         (changer (thread-start! (make-thread (lambda () (until done? (flicker! (pick pairs))))))))
    (repeat 100 (lambda (round) (guard (problem (#t #f)) (eval code (environment '(scheme base))))))
    (set! done? #t)
    (thread-join! changer)
    (eval code (environment '(scheme base)))))

(own-random random-integer)
(print (map evaluate-while-changing
            '("(let* ((x 1) (f (lambda (a . b) a))) (if x (f (+ x 2)) `(1 ,x ,@'(2))))"
              "(let () (define-record-type p (make a) p? (a get set)) (get (make 4)))"
              "(let-syntax ((m (syntax-rules (k) ((_ k a ...) (+ a ...))))) (m k 2 3))"
              "(let-values (((a . b) (values 6))) (cond ((case a ((6) a) (else 0)) => +)))"
              "(begin (define-values (a . b) (values 7)) (define (f) (guard (e (e 0)) a)) (f))")))
; CHECK-NEXT: (3 4 5 6 7)
