;;; Solves the sudoku on standard input: 81 cells, each a digit, or a dot or 0 for a blank.
;;;
;;;   lispc run sudoku.lisp < puzzle.txt

(define (row cell) (quotient cell 9))
(define (column cell) (remainder cell 9))
(define (block cell) (+ (* 3 (quotient (row cell) 3)) (quotient (column cell) 3)))

(define (peers-of cell)
  (filter (lambda (other)
            (and (!= other cell)
                 (any (lambda (unit) (= (unit other) (unit cell))) (list row column block))))
          (iota 81)))

(define peers (list->vector (list-tabulate 81 peers-of)))

(define (fits? board cell digit)
  (not (any (lambda (peer) (= (vector-ref board peer) digit)) (vector-ref peers cell))))

;; The cell, followed by the digits that it can hold.
(define (options board cell)
  (cons cell (filter (cut fits? board cell <>) (iota 9 1))))

(define (shorter a b)
  (if (< (length a) (length b)) a b))

;; Fills the blanks, starting where there is least choice, and tells whether that worked.
(define (solve! board blanks)
  (or (null? blanks)
      (receive (cell digits) (car+cdr (reduce shorter #f (map (cut options board <>) blanks)))
        (or (any (lambda (digit)
                   (vector-set! board cell digit)
                   (solve! board (delete cell blanks)))
                 digits)
            (begin (vector-set! board cell 0) #f)))))

(define (read-cells)
  (let ((character (read-char)))
    (cond ((eof-object? character) '())
          ((char=? character #\.) (cons 0 (read-cells)))
          ((digit-value character) => (lambda (digit) (cons digit (read-cells))))
          (else (read-cells)))))

(define (give-up reason)
  (print reason)
  (exit 1))

(define board (list->vector (read-cells)))

(unless (= (vector-length board) 81)
  (give-up "a puzzle has 81 cells"))

(receive (blanks clues) (partition (lambda (cell) (zero? (vector-ref board cell))) (iota 81))
  (unless (and (every (lambda (cell) (fits? board cell (vector-ref board cell))) clues)
               (solve! board blanks))
    (give-up "no solution")))

(do ((start 0 (+ start 9)))
    ((= start 81))
  (apply print (vector->list board start (+ start 9))))
