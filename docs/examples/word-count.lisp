;;; Prints the most frequent words of standard input.
;;;
;;;   lispc word-count.lisp && ./word-count 10 < book.txt

(define (words line)
  (let loop ((start 0) (end 0))
    (cond ((> end (string-length line)) '())
          ((and (< end (string-length line)) (char-alphabetic? (string-ref line end)))
           (loop start (+ end 1)))
          ((= start end) (loop (+ end 1) (+ end 1)))
          (else (cons (substring line start end) (loop (+ end 1) (+ end 1)))))))

(define (count-words)
  (do ((counts (table))
       (line (read-line) (read-line)))
      ((eof-object? line) counts)
    (for-each (lambda (word) (table-update! counts word (cut + <> 1) 0))
              (words (string-downcase line)))))

(define limit
  (let ((arguments (cdr (command-line))))
    (if (null? arguments) 10 (string->number (car arguments)))))

(unless (and (exact-integer? limit) (>= limit 0))
  (display "usage: word-count [HOW-MANY] < TEXT\n" (current-error-port))
  (exit 2))

;; Tables keep their order and `sort` is stable, so ties come in order of first appearance.
(let ((ranked (sort (table->alist (count-words)) (lambda (a b) (> (cdr a) (cdr b))))))
  (for-each (lambda (entry) (print (cdr entry) " " (car entry)))
            (take ranked (min limit (length ranked)))))
