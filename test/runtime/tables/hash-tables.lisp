;;; SRFI 69, with the standard equivalences and with a program's own.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (problem (#t (error-object-tag problem))) expression 'no-error))))

(define counts (alist->hash-table '((a . 1) (b . 2) (a . 3))))
(hash-table-update! counts 'a -)
(hash-table-update! counts 'c - (lambda () 5))
(hash-table-update!/default counts 'd - 6)
(hash-table-delete! counts 'b)
(show (hash-table->alist counts) (hash-table-size counts) (hash-table-exists? counts 'b))
; CHECK: (((a . -1) (c . -5) (d . -6)) 3 #f)
(show (hash-table-ref counts 'a) (hash-table-ref counts 'z list)
      (hash-table-ref/default counts 0 1))
; CHECK-NEXT: (-1 () 1)
(show (hash-table-fold counts (lambda (key value sum) (+ value sum)) 0) (hash-table? counts))
; CHECK-NEXT: (-12 #t)
(show (hash-table-values (hash-table-merge! (alist->hash-table '((a . 0) (z . 9))) counts)))
; CHECK-NEXT: ((-1 9 -5 -6))
(show (failure (hash-table-ref counts 'z)) (failure (hash-table-update! counts 'z -)))
; CHECK-NEXT: (hash-table-ref hash-table-update!)
(show (failure (hash-table-set! '() 1 2)) (failure (hash 1 0)) (< (string-hash "abc" 7) 7))
; CHECK-NEXT: (hash-table-set! hash #t)

(define (distinct-keys . options)
  (let ((seen (apply make-hash-table options)))
    (for-each (lambda (key) (hash-table-set! seen key #t))
              (list (list 1) (list 1) (expt 9 30) (string->number (number->string (expt 9 30)))))
    (hash-table-size seen)))
(show (distinct-keys) (distinct-keys eqv?) (distinct-keys eq?))
; CHECK-NEXT: (2 3 4)

;; A key that is compared by identity may change.
(define by-identity (make-hash-table eq?))
(define key (list 1))
(hash-table-set! by-identity key 'found)
(set-car! key 2)
(show (hash-table-ref by-identity key) (eq? (hash-table-equivalence-function by-identity) eq?))
; CHECK-NEXT: (found #t)

(define names (make-hash-table string-ci=?))
(hash-table-set! names "Ada" 1)
(hash-table-update!/default names "ADA" - 0)
(hash-table-walk names show)
; CHECK-NEXT: ("Ada" -1)

(define by-last-digit
  (make-hash-table (lambda (a b) (= (modulo a 10) (modulo b 10)))
                   (lambda (number bound) (modulo number 2))))
(for-each (lambda (number) (hash-table-set! by-last-digit number number)) '(1 3 11 4))
(define earlier (hash-table-copy by-last-digit))
(hash-table-delete! by-last-digit 21)
(hash-table-set! by-last-digit 31 0)
(show (hash-table-keys by-last-digit) (hash-table-ref earlier 41))
; CHECK-NEXT: ((3 4 31) 11)
