;;; Tables keep insertion order, may change during a walk, and inherit from a parent.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (problem (#t (error-object-tag problem))) expression 'no-error))))

(define stock (table 'pear 1 "fig" 2 '(1 #(2)) 3 (expt 10 30) 4 2.0 5))
(show (table-get stock (string #\f #\i #\g)) (table-get stock (list 1 (vector 2))))
; CHECK: (2 3)
(show (table-get stock (expt 10 30)) (table-get stock 2) (table-get stock 2 'none))
; CHECK-NEXT: (4 #f none)
(table-remove! stock 'pear)
(table-remove! stock 'absent)
(table-set! stock 'pear #f)
(table-update! stock "fig" - 0)
(table-update! stock 'plum list 0)
(show (table-values stock) (table-count stock) (table-has? stock 'pear) (table? stock) (table? 1))
; CHECK-NEXT: ((-2 3 4 5 #f (0)) 6 #t #t #f)

(define copy (table-copy stock))
(table-clear! stock)
(table-set! stock 1 2)
(show (table->alist stock) (table-count copy))
; CHECK-NEXT: (((1 . 2)) 6)

;; The walk's additions make the table close its gaps, which moves the entries still to come.
(define moving (table 'a 1 'b 2 'c 3 'd 4))
(table-each moving
            (lambda (key value)
              (display (cons key value))
              (table-remove! moving key)
              (table-remove! moving 'b)
              (when (eq? key 'a)
                (table-set! moving 'd 40)
                (for-each (lambda (number) (table-set! moving number 0)) (iota 20)))))
(show (equal? (table-keys moving) (iota 20)))
; CHECK-NEXT: (a . 1)(c . 3)(d . 40)(#t)
(table-update! moving 19 (lambda (old) (table-clear! moving) 'new) 0)
(show moving)
; CHECK-NEXT: (#<table 19: new>)

(define animal
  (table 'legs 4 'describe (lambda (self . words) (cons (table-get self 'legs) words))))
(define bird (table-inherit animal))
(define chick (table-inherit bird))
(table-update! bird 'legs (lambda (legs) (/ legs 2)) 0)
(show (send animal 'describe) (send chick 'describe 'a) (send chick 'describe 'a 'b 'c))
; CHECK-NEXT: ((4) (2 a) (2 a b c))
(show (table-has? chick 'legs) (table-count chick) (eq? (table-parent chick) bird))
; CHECK-NEXT: (#t 0 #t)
(show (failure (send chick 'fly)) (failure (send chick 'legs)) (failure (table 'odd)))
; CHECK-NEXT: (send send table)
(show (failure (table-set-parent! animal chick)) (failure (table-keys '())))
; CHECK-NEXT: (table-set-parent! table-keys)
(table-set-parent! chick #f)
(show (table-parent chick) (table-get chick 'legs))
; CHECK-NEXT: (#f #f)
