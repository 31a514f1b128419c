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

;; This code changes while it is expanded.
(define code (list 'let (list (list 'x 1)) (list 'if 'x (list '+ 'x 2) (vector 3))))
(define code-pairs
  (let collect ((form code))
    (if (pair? form)
        (cons (list form (car form) (cdr form)) (append (collect (car form)) (collect (cdr form))))
        '())))
(define (flicker-code!)
  (let-values (((pair first rest) (apply values (pick (list->vector code-pairs)))))
    (do ((round 0 (+ round 1)))
        ((= round 200))
      (set-car! pair 5)
      (set-cdr! pair 6)
      (set-car! pair first)
      (set-cdr! pair rest))))

(race 400
  (eval `(define (changing) ',(any-value)))
  (eval `(set! changing (lambda arguments ,(below 9))))
  (eval `(set! compiled ',(any-value)))
  (eval '(caller))
  (inspect (eval '(user)))
  (eval '(define-syntax twice (syntax-rules () ((_ form) (list form form)))))
  (eval '(defmacro thrice (form) (list 'list form form form)))
  (inspect (eval '(twice (thrice compiled))))
  (inspect (eval '(map square '(1 2)) (environment '(scheme base))))
  (flicker-code!)
  (inspect (eval code)))
(print (eval code))
; CHECK-NEXT: 3
