;;; Shows how two text files differ, by their longest common subsequence of lines.
;;;
;;;   lispc run diff.lisp -- old.txt new.txt

(define (read-lines path)
  (call-with-input-file path
    (lambda (port)
      (do ((line (read-line port) (read-line port))
           (lines '() (cons line lines)))
          ((eof-object? line) (list->vector (reverse lines)))))))

;; Returns a procedure of i and j: how many lines `old` from i on and `new` from j on share.
(define (common-lengths old new)
  (define width (+ (vector-length new) 1))
  (define lengths (make-vector (* (+ (vector-length old) 1) width) 0))
  (define (common i j)
    (vector-ref lengths (+ (* i width) j)))
  (do ((i (- (vector-length old) 1) (- i 1)))
      ((< i 0) common)
    (do ((j (- (vector-length new) 1) (- j 1)))
        ((< j 0))
      (vector-set! lengths
                   (+ (* i width) j)
                   (if (string=? (vector-ref old i) (vector-ref new j))
                       (+ (common (+ i 1) (+ j 1)) 1)
                       (max (common (+ i 1) j) (common i (+ j 1))))))))

(define (print-differences old new)
  (define common (common-lengths old new))
  (let loop ((i 0) (j 0))
    (let ((old-line (and (< i (vector-length old)) (vector-ref old i)))
          (new-line (and (< j (vector-length new)) (vector-ref new j))))
      (cond ((and old-line (equal? old-line new-line))
             (print "  " old-line)
             (loop (+ i 1) (+ j 1)))
            ((and old-line (= (common i j) (common (+ i 1) j)))
             (print "- " old-line)
             (loop (+ i 1) j))
            (new-line
             (print "+ " new-line)
             (loop i (+ j 1)))))))

(define paths (cdr (command-line)))

(unless (= (length paths) 2)
  (display "usage: diff OLD NEW\n" (current-error-port))
  (exit 2))

(print-differences (read-lines (first paths)) (read-lines (second paths)))
