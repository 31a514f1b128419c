;;; Objects as closures that take a message and a rest list: as many transfers between bank accounts
;;; as the size.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define (make-account balance)
  (define (self message . arguments)
    (case message
      ((balance) balance)
      ((deposit!) (set! balance (+ balance (car arguments))))
      ((withdraw!)
       (and (<= (car arguments) balance)
            (begin (set! balance (- balance (car arguments))) #t)))
      ((transfer!)
       (apply (lambda (target amount)
                (when (self 'withdraw! amount)
                  (target 'deposit! amount)))
              arguments))
      (else (error "unknown message" message))))
  self)

;; Counts what it hands on to the account.
(define (make-audited account)
  (let ((messages 0) (operands 0))
    (lambda (message . arguments)
      (case message
        ((audit) (list messages operands))
        (else
         (set! messages (+ messages 1))
         (set! operands (+ operands (length arguments)))
         (apply account message arguments))))))

(define (make-bank count)
  (let ((accounts (make-vector count)))
    (do ((index 0 (+ index 1))) ((= index count))
      (vector-set! accounts index
                   (if (even? index) (make-account 1000) (make-audited (make-account 1000)))))
    (lambda (message . arguments)
      (cond ((eq? message 'account) (vector-ref accounts (remainder (car arguments) count)))
            ((eq? message 'total)
             (sum-over count (lambda (index) ((vector-ref accounts index) 'balance))))
            (else (error "unknown message" message))))))

(let ((transfers (size-argument))
      (bank (make-bank 100)))
  (do ((index 0 (+ index 1))) ((= index transfers))
    ((bank 'account index) 'transfer! (bank 'account (* index 7)) (remainder index 50)))
  (expect (bank 'total) 100000))
