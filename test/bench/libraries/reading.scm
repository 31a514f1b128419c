;;; Reads a file of orders, and prints their count and the sum of their quantities. For a text, it
;;; counts lines and words. The first argument names the task, and the second is the file.

(import (scheme base) (scheme cxr) (scheme file) (scheme process-context) (srfi 158) (srfi 180)
        (lispc csv) (lispc io) (lispc string))

(define (tally amount-of next)
  (let loop ((count 0) (total 0))
    (let ((item (next)))
      (if (eof-object? item)
          (print count " " total)
          (loop (+ count 1) (+ total (amount-of item)))))))

(define (order-quantity order)
  (cdr (assq 'quantity order)))

(define (row-quantity row)
  (string->number (cadddr row)))

(define (quantities-among events)
  (lambda ()
    (let search ((event (events)))
      (cond ((eof-object? event) event)
            ((equal? event "quantity") (events))
            (else (search (events)))))))

(define (run task port)
  (case task
    ((json) (tally order-quantity (vector->generator (json-read port))))
    ((json-lines) (tally order-quantity (json-lines-read port)))
    ((json-events) (tally values (quantities-among (json-generator port))))
    ((csv) (tally row-quantity (list->generator (cdr (read-csv port)))))
    ((csv-rows) (tally row-quantity (gdrop (csv-row-generator port) 1)))
    ((csv-records) (tally (lambda (record) (string->number (csv-ref record "quantity")))
                          (csv-record-generator port)))
    ((words) (tally (lambda (line) (length (string-split line))) (lambda () (read-line port))))))

(call-with-input-file (caddr (command-line))
  (lambda (port) (run (string->symbol (cadr (command-line))) port)))
