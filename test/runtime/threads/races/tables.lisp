; RUN: %race
(include "../Inputs/race.scm")

(define shared (table))
(define child (table-inherit shared))
(define standard (make-hash-table equal?))
(define custom (make-hash-table string-ci=? string-ci-hash))
(define (any-key)
  (let ((number (below 60)))
    (pick (vector number (number->string number) (list number) (* 1.5 number) shared))))
(define (any-text) (number->string (below 60) 16))

(race 4000
  (table-set! shared (any-key) (any-value))
  (table-set! child (any-key) (any-value))
  (table-update! shared (any-key) (lambda (old) (inspect old) (any-value)) 0)
  (table-remove! shared (any-key))
  (when (= (below 20) 0) (table-clear! shared))
  (inspect (table-get child (any-key)))
  (inspect (list (table-keys shared) (table-values shared) (table->alist (table-copy child))))
  (table-each shared (lambda (key value) (inspect (cons key value))))
  (table-set-parent! child (pick (vector #f shared)))
  (table-set-parent! shared (pick (vector #f child)))
  (hash-table-set! standard (any-key) (any-value))
  (hash-table-update!/default standard (any-key) list 0)
  (hash-table-delete! standard (any-key))
  (inspect (hash-table->alist (hash-table-copy standard)))
  (hash-table-set! custom (any-text) (any-value))
  (hash-table-delete! custom (any-text))
  (hash-table-walk custom (lambda (key value) (inspect value))))
(print (= (table-count shared) (length (table-keys shared))))
; CHECK: #t

;; Each operation is whole, so threads that use different keys lose nothing.
(define disjoint (table))
(on-each-thread
 (lambda (number)
   (repeat 1500
           (lambda (round)
             (table-set! disjoint (cons number round) round)
             (table-update! disjoint (cons number round)
                            (lambda (old) (insist (eqv? old round) number round old) old)
                            'missing)
             (when (= (below 100) 0)
               (insist (every number? (table-values disjoint)) "a value that was never stored"))
             (when (odd? round)
               (table-remove! disjoint (cons number (- round 1))))))))
(print (= (table-count disjoint) (* thread-count 750 scale)) (every odd? (table-values disjoint)))
; CHECK-NEXT: #t#t
