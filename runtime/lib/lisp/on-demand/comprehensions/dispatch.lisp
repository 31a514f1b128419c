;;; Choosing a generator at run time. A dispatcher takes a list of arguments, and gives #f or a
;;; procedure. That gives its next value at each call, and in the end its own argument.

;;> (:dispatched variable dispatcher argument ...) The values that the dispatcher finds for the
;;>   arguments.
(%define-generator :dispatched
  ((_ receiver variable dispatcher . arguments)
   (%by-dispatch receiver variable dispatcher arguments)))

;;> (: variable argument ...) The generator that suits the types of the arguments.
(%define-generator :
  ((_ receiver variable . arguments) (%by-dispatch receiver variable (:-dispatch-ref) arguments)))

(define-syntax %by-dispatch
  (syntax-rules ()
    ((_ receiver variable dispatcher arguments)
     (:do receiver (let ((next (%dispatch (%who) dispatcher (list . arguments)))))
          ((variable (next %absent)))
          (not (eq? variable %absent))
          (let ())
          #t
          ((next %absent))))))

(define (%dispatch who dispatcher arguments)
  (let ((next (dispatcher arguments)))
    (if (procedure? next)
        next
        (%raise-error who "no generator takes the arguments" (list arguments)))))

;;> (:generator-proc (generator argument ...)) A procedure for a dispatcher to give, from a
;;>   generator without its variable.
(define-syntax :generator-proc
  (syntax-rules ()
    ((_ (generator . arguments)) (generator (%plan->procedure value) value . arguments))))

;; `resume` is the procedure that runs the loop on to its next value.
(define-syntax %plan->procedure
  (syntax-rules ()
    ((_ value
        (outer (setup ...) ((variable initial step) ...) ready? inner (prepare ...) wanted? again?))
     (let outer
       setup ...
       (letrec ((resume (lambda (end) (loop end initial ...)))
                (loop (lambda (end variable ...)
                        (set! resume values)
                        (if ready?
                            (let inner
                              prepare ...
                              (if wanted?
                                  (begin (set! resume
                                               (lambda (end) (if again? (loop end step ...) end)))
                                         value)
                                  end))
                            end))))
         (lambda (end) (resume end)))))))

;;> The dispatcher with which `:` starts. It knows lists, strings, vectors, ranges and ports.
(define (make-initial-:-dispatch)
  (lambda (arguments)
    (define (all? test fewest most)
      (and (<= fewest (length arguments) (or most (length arguments))) (every test arguments)))
    (cond ((null? arguments) 'SRFI42)
          ((all? list? 1 #f) (:generator-proc (:list (concatenate arguments))))
          ((all? string? 1 #f) (:generator-proc (:string (%string-append-list arguments))))
          ((all? vector? 1 #f) (:generator-proc (:vector (%vector-append-list arguments))))
          ((all? real? 1 3) (apply %number-generator arguments))
          ((all? char? 2 2) (:generator-proc (:char-range (car arguments) (cadr arguments))))
          ((all? input-port? 1 1) (:generator-proc (:port (car arguments))))
          ((and (= (length arguments) 2)
                (input-port? (car arguments))
                (procedure? (cadr arguments)))
           (:generator-proc (:port (car arguments) (cadr arguments))))
          (else #f))))

(define %number-generator
  (case-lambda
    ((stop) (%number-generator 0 stop 1))
    ((start stop) (%number-generator start stop 1))
    ((start stop step)
     (if (every exact-integer? (list start stop step))
         (:generator-proc (:range start stop step))
         (:generator-proc (:real-range start stop step))))))

(define %dispatcher (make-initial-:-dispatch))

;;> The dispatcher that `:` uses.
(define (:-dispatch-ref) %dispatcher)

;;> Changes the dispatcher that `:` uses.
(define (:-dispatch-set! procedure)
  (%expect-procedure procedure)
  (set! %dispatcher procedure))

;;> A dispatcher for what either of the two knows. It is an error if both know some arguments.
(define (dispatch-union procedure other-procedure)
  (%expect-procedure procedure other-procedure)
  (lambda (arguments)
    (let ((first (procedure arguments)) (second (other-procedure arguments)))
      (cond ((not (and first second)) (or first second))
            ((null? arguments) (append-map (lambda (name) (if (list? name) name (list name)))
                                           (list first second)))
            (else (%fail "both dispatchers take the arguments" arguments))))))
