;;; What every benchmark includes: its size, a check of its answer and repeatable random numbers.

(define (size-argument)
  (string->number (cadr (command-line))))

;; Prints the answer, and fails unless it is right.
(define (finish answer right?)
  (display (if right? "ok " "wrong "))
  (write answer)
  (newline)
  (unless right?
    (exit 1)))

(define (expect answer expected)
  (finish answer (equal? answer expected)))

;; The Park-Miller generator.
(define (next-random previous)
  (remainder (* previous 48271) 2147483647))

(define (random-list count)
  (let loop ((remaining count) (number 1) (numbers '()))
    (if (= remaining 0)
        numbers
        (loop (- remaining 1) (next-random number) (cons number numbers)))))

(define (list-sum numbers)
  (let loop ((rest numbers) (sum 0))
    (if (null? rest) sum (loop (cdr rest) (+ sum (car rest))))))

;; Whether `result` is in order, and has the length and the sum of `input`.
(define (sorted-from? result input)
  (and (= (length result) (length input))
       (= (list-sum result) (list-sum input))
       (let loop ((rest result))
         (or (null? rest)
             (null? (cdr rest))
             (and (<= (car rest) (cadr rest)) (loop (cdr rest)))))))

;; The sum of (term index) for each index from zero to below `count`.
(define (sum-over count term)
  (do ((index 0 (+ index 1))
       (sum 0 (+ sum (term index))))
      ((= index count) sum)))

;; The sum of the integers from zero to below `count`.
(define (triangle count)
  (quotient (* count (- count 1)) 2))
