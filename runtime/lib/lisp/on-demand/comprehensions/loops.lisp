;;; How the qualifiers of a comprehension become loops.
;;;
;;; A generator is a macro. (generator (receiver operand ...) variable argument ...) must come to
;;; (receiver operand ... plan), where the plan has the parts of this loop:
;;;
;;;   (let (outer ...) setup ...
;;;     (let loop ((variable initial step) ...)
;;;       (when ready?
;;;         (let (inner ...) prepare ...
;;;           (when wanted?
;;;             BODY
;;;             (when again? (loop step ...)))))))
;;;
;;; The plan is ((outer ...) (setup ...) ((variable initial step) ...) ready? (inner ...)
;;; (prepare ...) wanted? again?).

;;> (do-ec qualifier ... command) Runs the command for each binding that the qualifiers make. A
;;>   qualifier is a generator, `(if test)`, `(not test)`, `(and test ...)`, `(or test ...)`,
;;>   `(begin command ...)` or `(nested qualifier ...)`.
(define-syntax do-ec
  (syntax-rules (if not and or begin nested)
    ((_ command) (begin command (%unspecified)))
    ((_ (nested qualifier ...) . rest) (do-ec qualifier ... . rest))
    ((_ (if test) . rest) (when test (do-ec . rest)))
    ((_ (not test) . rest) (unless test (do-ec . rest)))
    ((_ (and test ...) . rest) (when (and test ...) (do-ec . rest)))
    ((_ (or test ...) . rest) (when (or test ...) (do-ec . rest)))
    ((_ (begin command ...) . rest) (begin command ... (do-ec . rest)))
    ((_ (generator . arguments) . rest) (generator (%run-plan (do-ec . rest)) . arguments))))

(define-syntax %run-plan
  (syntax-rules ()
    ((_ body
        (outer (setup ...) ((variable initial step) ...) ready? inner (prepare ...) wanted? again?))
     (let outer
       setup ...
       (let loop ((variable initial) ...)
         (when ready?
           (let inner
             prepare ...
             (when wanted?
               body
               (when again? (loop step ...))))))))))

;;> (:do (binding ...) test (step ...)) (:do (let (binding ...) command ...) (binding ...) test (let
;;>   (binding ...) command ...) test (step ...)) A loop by hand, from which other generators are
;;>   made.
(define-syntax :do
  (syntax-rules (let)
    ((_ receiver bindings ready? steps) (:do receiver (let ()) bindings ready? (let ()) #t steps))
    ((_ (receiver ...) (let outer . setup) ((variable initial) ...) ready? (let inner . prepare)
        again? (step ...))
     (receiver ... (outer setup ((variable initial step) ...) ready? inner prepare #t again?)))))

;;> (:parallel generator ...) Runs the generators in step, until one ends.
(define-syntax :parallel
  (syntax-rules ()
    ((_ receiver generator ...) (%merge-plans receiver (generator ...) (() () () #t () () #t #t)))))

;; Takes the generators that are left, and the plan so far. The plan of the next may follow that.
(define-syntax %merge-plans
  (syntax-rules ()
    ((_ (receiver ...) () plan) (receiver ... plan))
    ((_ receiver ((generator . arguments) . others) plan)
     (generator (%merge-plans receiver others plan) . arguments))
    ((_ receiver others
        ((outer ...) (setup ...) (variable ...) ready? (inner ...) (prepare ...) wanted? again?)
        (outers setups variables also-ready? inners prepares also-wanted? also-again?))
     (%merge-plans receiver others
                   ((outer ... . outers) (setup ... . setups) (variable ... . variables)
                    (and ready? also-ready?)
                    (inner ... . inners) (prepare ... . prepares)
                    (and wanted? also-wanted?)
                    (and again? also-again?))))))

;;> (:while generator test) Runs the generator as long as the test holds for its variables.
(define-syntax :while
  (syntax-rules ()
    ((_ receiver (generator . arguments) test)
     (generator (%add-tests receiver test #t) . arguments))))

;;> (:until generator test) Runs the generator up to and including the first binding that meets the
;;>   test.
(define-syntax :until
  (syntax-rules ()
    ((_ receiver (generator . arguments) test)
     (generator (%add-tests receiver #t (not test)) . arguments))))

(define-syntax %add-tests
  (syntax-rules ()
    ((_ (receiver ...) before after (part ... wanted? again?))
     (receiver ... (part ... (and wanted? before) (and again? after))))))
