;;; A library for host.c and host.py.

(define (mean numbers)
  (when (null? numbers)
    (error "no numbers to take the mean of"))
  (/ (apply + numbers) (length numbers)))

;; Takes a list of (name number ...), and gives a list of (name mean), the highest first.
(define (rank groups)
  (sort (map (lambda (group) (list (car group) (mean (cdr group)))) groups)
        (lambda (left right) (> (cadr left) (cadr right)))))
