;;; What both sides do with a hash table. The first argument names the kind of key, and the second
;;; is the number of rounds.

(define kind (string->symbol (cadr (command-line))))
(define rounds (string->number (caddr (command-line))))

(define (key-for number)
  (case kind
    ((strings) (string-append "key-" (number->string number)))
    ((symbols) (string->symbol (string-append "key-" (number->string number))))
    ((lists) (list (quotient number 1000) (remainder number 1000)))
    (else number)))

;; Of 100,000 keys, about a third are repeats.
(define keys (map (lambda (number) (key-for (* 7 (remainder number 120000)))) (random-list 100000)))

(define (own-hash number) (* number 31))

;; Counts the keys, looks each up, and removes them.
(define (one-round)
  (let ((counts (new-table)))
    (for-each (lambda (key) (count! counts key)) keys)
    (let ((sum (list-sum (map (lambda (key) (count-of counts key)) keys))))
      (for-each (lambda (key) (forget! counts key)) keys)
      (+ sum (size-of counts)))))

(let ((answer (one-round)))
  (finish answer (= (sum-over rounds (lambda (round) (one-round))) (* rounds answer))))
