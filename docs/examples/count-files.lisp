;;; Prints the ten most frequent words of many files, which it reads on all cores.
;;;
;;;   lispc count-files.lisp && ./count-files *.txt

(define (words line)
  (remove (cut string=? <> "")
          (string-split (string-downcase line)
                        (lambda (character) (not (char-alphabetic? character))))))

(define (add! counts word amount)
  (table-update! counts word (cut + <> amount) 0))

;; Each call has a table of its own, so the threads share nothing and need no mutex.
(define (count-words path)
  (call-with-input-file path
    (lambda (port)
      (do ((counts (table))
           (line (read-line port) (read-line port)))
          ((eof-object? line) counts)
        (for-each (cut add! counts <> 1) (words line))))))

(define (add-all! counts totals)
  (table-each counts (cut add! totals <> <>))
  totals)

(define paths (cdr (command-line)))

(when (null? paths)
  (display "usage: count-files FILE...\n" (current-error-port))
  (exit 2))

;; The tables come in the order of the files, so ties rank alike in each run.
(let* ((totals (fold add-all! (table) (parallel-map count-words paths)))
       (ranked (sort (table->alist totals) (lambda (a b) (> (cdr a) (cdr b))))))
  (for-each (lambda (entry) (print (cdr entry) " " (car entry)))
            (take ranked (min 10 (length ranked)))))
