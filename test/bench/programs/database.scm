;;; A large live heap: a table of as many rows as the size, whose rows are read and replaced.

(import (scheme base) (scheme process-context) (scheme write))
(include "common.scm")

(define-record-type row
  (make-row key name history)
  row?
  (key row-key)
  (name row-name)
  (history row-history))

(define (fresh-row key)
  (make-row key (number->string key) (list key 0 0)))

;; Keeps the three latest entries.
(define (with-entry row entry)
  (let ((history (row-history row)))
    (make-row (row-key row) (row-name row) (list entry (car history) (cadr history)))))

;; Makes only garbage.
(define (report row)
  (let ((labelled (map (lambda (entry) (cons (row-name row) entry)) (row-history row))))
    (length (append labelled (reverse labelled)))))

(let* ((count (size-argument))
       (table (make-vector count)))
  (do ((key 0 (+ key 1))) ((= key count))
    (vector-set! table key (fresh-row key)))
  (expect (sum-over (* 8 count)
                    (lambda (step)
                      (let* ((key (remainder (* step 7) count))
                             (row (vector-ref table key)))
                        (when (= (remainder step 3) 0)
                          (vector-set! table key (with-entry row step)))
                        (report row))))
          (* 48 count)))
