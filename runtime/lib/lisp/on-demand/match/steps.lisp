;;; A pattern is compiled to a list of steps, each of which tests a value or names a part of one.
;;; Neighbouring clauses run the steps that they have in common only once.

;; `emit` takes the code for success and that for failure.
(define-record-type %step
  (%make-step emit)
  %step?
  (emit %step-emitter))

(define (%test-step test)
  (%make-step (lambda (success failure) #`(if #,test #,success #,failure))))

(define (%naming-step name expression)
  (%make-step (lambda (success failure) #`(let ((#,name #,expression)) #,success))))

(define (%emit-steps steps success failure)
  (%fold-right (step steps) (rest success)
    ((%step-emitter step) rest failure)))

;; Code that runs what `emit-first` makes, and the other code if that fails. Backtraces show the
;; name of its procedure.
(define (%emit-fallback emit-first otherwise)
  (let ((next (%temporary "match")))
    #`(let ((#,next (lambda () #,otherwise)))
        #,(emit-first #`(#,next)))))

;; A row is a clause's remaining steps, followed by a step for its body.
(define (%emit-rows rows failure)
  (if (null? rows)
      failure
      (receive (alike others) (span (lambda (row) (eq? (car row) (caar rows))) rows)
        (define (emit-alike failure)
          (%emit-steps (list (caar rows))
                       (%emit-rows (remove null? (map cdr alike)) failure)
                       failure))
        (if (null? others)
            (emit-alike failure)
            (%emit-fallback emit-alike (%emit-rows others failure))))))

;;; What one clause has compiled so far

(define-record-type %plan
  (%make-plan shared steps variables sequences)
  %plan?
  ;; For the whole `match`: a table of the steps and the names that clauses can share.
  (shared %plan-shared)
  ;; Both lists have the latest first. A variable is (identifier name-of-its-value).
  (steps %plan-reversed-steps %set-plan-steps!)
  (variables %plan-variables %set-plan-variables!)
  ;; The variables that an ellipsis has bound to lists.
  (sequences %plan-sequences %set-plan-sequences!))

(define (%plan-steps plan)
  (reverse (%plan-reversed-steps plan)))

;; `emit-body` takes the code for failure.
(define (%row plan emit-body)
  (append (%plan-steps plan) (list (%make-step (lambda (success failure) (emit-body failure))))))

;; For a part of a pattern whose steps run under a step of the plan.
(define (%inner-plan plan)
  (%make-plan (%plan-shared plan) '() (%plan-variables plan) (%plan-sequences plan)))

(define (%variables-added inner plan)
  (drop-right (%plan-variables inner) (length (%plan-variables plan))))

(define (%add-step! plan step)
  (%set-plan-steps! plan (cons step (%plan-reversed-steps plan))))

(define (%add-variable! plan identifier value)
  (%set-plan-variables! plan (cons (list identifier value) (%plan-variables plan))))

(define (%find-variable identifier variables)
  (assoc identifier variables bound-identifier=?))

;; A variable is bound under its first mention alone. This step does nothing, but shows an editor
;; that a later mention is the same variable.
(define (%add-mention! plan first later)
  (%add-step! plan (%make-step (lambda (success failure)
                                 #`(begin (let ((#,first #f)) #,later) #,success)))))

;; The program's own code sees the pattern's variables up to that point.
(define (%with-variables plan . body)
  #`(let #,(%plan-variables plan) #,@body))

(define (%shared plan code make)
  (let ((key (%map-identifiers values code)))
    (unless (table-has? (%plan-shared plan) key)
      (table-set! (%plan-shared plan) key (make)))
    (table-get (%plan-shared plan) key)))

;; The test and the expression of these two have no effects, and name no variable of the program.
(define (%add-test! plan test)
  (%add-step! plan (%shared plan test (lambda () (%test-step test)))))

(define (%name-part! plan expression)
  (let ((name (%shared plan expression (lambda () (%temporary "part")))))
    (%add-step! plan (%shared plan name (lambda () (%naming-step name expression))))
    name))
