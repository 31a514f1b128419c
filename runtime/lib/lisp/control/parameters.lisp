;;; Parameters. Each holds its current value in a cell, so reading one is a load. `parameterize`
;;; swaps the value whenever control enters or leaves its body, and a call with a value sets it.
;;;
;;; Once there are threads, the cell no longer changes, and each thread lists the values that differ
;;; from it. Such a list is never changed in place, so a new thread can start with its maker's.

(define-record-type %parameter-cell
  (%make-parameter-cell value converter)
  %parameter-cell?
  (value %cell-value %set-cell-value!)
  (converter %parameter-converter))

(define-inline (%parameter-value cell)
  (if (%has-threads?)
      (let search ((bindings (%parameter-bindings)))
        (cond ((null? bindings) (%cell-value cell))
              ((eq? (car (car bindings)) cell) (cdr (car bindings)))
              (else (search (cdr bindings)))))
      (%cell-value cell)))

(define-inline (%set-parameter-value! cell value)
  (if (%has-threads?)
      (if (%heap-shared?) (%bind-parameter! cell value) (%set-cell-value! cell value))
      (%set-cell-value! cell value)))

(define (%bind-parameter! cell value)
  (let ((others (%without-binding cell (%parameter-bindings))))
    (%set-parameter-bindings! (if (eq? value (%cell-value cell))
                                  others
                                  (cons (cons cell value) others)))))

(define (%without-binding cell bindings)
  (cond ((null? bindings) bindings)
        ((eq? (car (car bindings)) cell) (cdr bindings))
        (else (let ((rest (%without-binding cell (cdr bindings))))
                (if (eq? rest (cdr bindings)) bindings (cons (car bindings) rest))))))

;; A parameter hands over its cell when it is called with this object.
(define %cell-request (list 'cell))

;;> (make-parameter value [converter]) A procedure that gives a value which `parameterize` can
;;>   change.
(define make-parameter
  (%lambda/default (initial (converter values))
    (%expect-procedure converter)
    (let ((cell (%make-parameter-cell (converter initial) converter)))
      (define parameter
        (case-lambda
          (() (%parameter-value cell))
          ((value)
           (if (eq? value %cell-request)
               cell
               (%set-parameter-value! cell ((%parameter-converter cell) value))))))
      parameter)))

(define (%cell-of-parameter parameter)
  (let ((cell (and (procedure? parameter)
                   (eq? (%procedure-arity-mask parameter) #b11)
                   (parameter %cell-request))))
    (if (%parameter-cell? cell)
        cell
        (%raise-wrong-type 'parameterize "a parameter" parameter))))

(define (%call-with-parameter cell value thunk)
  (define (swap!)
    (let ((other (%parameter-value cell)))
      (%set-parameter-value! cell value)
      (set! value other)))
  (dynamic-wind swap! thunk swap!))

;;> (parameterize ((parameter value) ...) body ...) Gives the parameters those values while the body
;;>   runs.
(define-syntax parameterize
  (syntax-rules ()
    ((_ bindings . body) (%parameterize bindings (let () . body)))))

;; Converts every value before any parameter changes.
(define-syntax %parameterize
  (syntax-rules ()
    ((_ () body) body)
    ((_ ((parameter expression) . bindings) body)
     (let* ((cell (%cell-of-parameter parameter))
            (value ((%parameter-converter cell) expression)))
       (%parameterize bindings (%call-with-parameter cell value (lambda () body)))))))
